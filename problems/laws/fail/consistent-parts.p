% Problem : A consistent conjunction need not have consistent parts.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~((p & q) & ~(p & q))).
fof(goal, conjecture, ~(p & ~p)).
