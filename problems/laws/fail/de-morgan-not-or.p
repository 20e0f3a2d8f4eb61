% Problem : A negated disjunction need not have both parts negated.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(p | q)).
fof(goal, conjecture, ~p & ~q).
