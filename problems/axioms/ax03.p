% Problem : Ax3: two parts make a conjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, p => (q => (p & q))).
