% Problem : An inconsistent implication with a consistent consequent has an inconsistent antecedent.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(q & ~q)).
fof(goal, conjecture, ~((p => q) & ~(p => q)) | ~p).
