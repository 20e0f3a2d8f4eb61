% Problem : Ax11: a double negation can be dropped.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, ~ ~p => p).
