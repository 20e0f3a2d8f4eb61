% Problem : De Morgan's law holds for consistent parts.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, ~(q & ~q)).
fof(goal, conjecture, ~(p | q) <=> (~p & ~q)).
