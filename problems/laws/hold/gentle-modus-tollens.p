% Problem : Modus tollens holds for a consistent consequent.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(q & ~q)).
fof(premiss2, axiom, p => q).
fof(premiss3, axiom, ~q).
fof(goal, conjecture, ~p).
