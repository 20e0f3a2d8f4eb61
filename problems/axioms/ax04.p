% Problem : Ax4: a conjunction gives its left part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p & q) => p).
