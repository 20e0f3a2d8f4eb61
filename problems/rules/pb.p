% Problem : No linear rule applies until PB splits the branch.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p | q).
fof(premiss2, axiom, p => q).
fof(premiss3, axiom, q => p).
fof(goal, conjecture, p & q).
