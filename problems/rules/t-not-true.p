% Problem : The negation of truth is never true.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~$true).
fof(goal, conjecture, p).
