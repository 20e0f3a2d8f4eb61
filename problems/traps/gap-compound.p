% Problem : Valid, but open unless PB looks inside a true negated compound.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, ~(q & ~q)).
fof(premiss3, axiom, p & q).
fof(premiss4, axiom, ~(p & q)).
fof(goal, conjecture, r).
