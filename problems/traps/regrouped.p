% Problem : A chain cannot be regrouped under a negation.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~((p & q) & r)).
fof(goal, conjecture, ~(p & (q & r))).
