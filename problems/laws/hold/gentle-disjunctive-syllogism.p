% Problem : Disjunctive syllogism holds for a consistent part.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, p | q).
fof(premiss3, axiom, ~p).
fof(goal, conjecture, q).
