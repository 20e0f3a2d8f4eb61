% Problem : So his shaving is provably inconsistent.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(rule, axiom, shaves_himself <=> ~shaves_himself).
fof(trade, axiom, barber).
fof(goal, conjecture, ~ ~(shaves_himself & ~shaves_himself)).
