% Problem : Nor is a negated disjunction, not two negations.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p ~| q).
fof(goal, conjecture, ~p & ~q).
