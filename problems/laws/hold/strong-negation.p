% Problem : Negation with consistency is classical negation.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, (~q & ~(q & ~q)) => (~p & ~(p & ~p))).
fof(goal, conjecture, p => q).
