% Problem : A negated part does not give a negated conjunction.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~p | ~q).
fof(goal, conjecture, ~(p & q)).
