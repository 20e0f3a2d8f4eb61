% Problem : Ax8: proof by cases.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p => r) => ((q => r) => ((p | q) => r))).
