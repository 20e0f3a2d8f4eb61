% Problem : What a true double negation negates is true.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~ ~(p & q)).
fof(goal, conjecture, p).
