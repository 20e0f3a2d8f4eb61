% Problem : Ax1: what holds follows from anything.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, p => (q => p)).
