% Problem : An inconsistent disjunction with a consistent right part has an inconsistent left part.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(q & ~q)).
fof(goal, conjecture, ~((p | q) & ~(p | q)) | ~p).
