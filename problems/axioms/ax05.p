% Problem : Ax5: a conjunction gives its right part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p & q) => q).
