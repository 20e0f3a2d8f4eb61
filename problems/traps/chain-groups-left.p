% Problem : A flat chain groups to the left.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(p & q & r)).
fof(goal, conjecture, ~((p & q) & r)).
