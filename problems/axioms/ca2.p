% Problem : ca2: consistency spreads to a disjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(goal, conjecture, (~(p & ~p) & ~(q & ~q)) => ~((p | q) & ~(p | q))).
