% Problem : Consistency is itself consistent.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(goal, conjecture, ~(~(p & ~p) & ~ ~(p & ~p))).
