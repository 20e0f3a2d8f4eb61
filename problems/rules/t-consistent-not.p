% Problem : A consistent formula with a true negation is false.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, ~p).
fof(premiss3, axiom, p | q).
fof(goal, conjecture, q).
