% Problem : The worked proof: p, its negation and its consistency never hold together.
% Source : Neto, Kaestner and Finger, Towards an efficient prover for the C1 paraconsistent logic
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(goal, conjecture, ~(p & (~p & ~(p & ~p)))).
