% Problem : Reductio holds when the contradiction is about a consistent formula.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(q & ~q)).
fof(premiss2, axiom, p => q).
fof(premiss3, axiom, p => ~q).
fof(goal, conjecture, ~p).
