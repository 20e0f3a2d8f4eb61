% Problem : An inconsistent implication with a consistent antecedent has an inconsistent consequent.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(goal, conjecture, ~((p => q) & ~(p => q)) | ~q).
