% Problem : A consistent formula gives its double negation.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, p).
fof(goal, conjecture, ~ ~p).
