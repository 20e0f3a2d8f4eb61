% Problem : Consistency does give its mirror image.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(goal, conjecture, ~(~p & p)).
