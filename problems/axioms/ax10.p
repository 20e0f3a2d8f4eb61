% Problem : Ax10: excluded middle.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, p | ~p).
