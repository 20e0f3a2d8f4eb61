% Problem : Two negated parts do not give a negated disjunction.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~p & ~q).
fof(goal, conjecture, ~(p | q)).
