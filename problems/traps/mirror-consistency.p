% Problem : Consistency has one shape, and its mirror image is weaker.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(~p & p)).
fof(goal, conjecture, ~(p & ~p)).
