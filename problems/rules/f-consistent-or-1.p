% Problem : An inconsistent disjunction with a consistent left part has an inconsistent right part.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(goal, conjecture, ~((p | q) & ~(p | q)) | ~q).
