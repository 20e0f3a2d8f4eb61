% Problem : The atoms do not fix the model: it must choose the conjunction to be both.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, p).
fof(premiss2, axiom, ~p).
fof(premiss3, axiom, q).
fof(goal, conjecture, ~((p & q) & ~(p & q))).
