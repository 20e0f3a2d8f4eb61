% Problem : The same gap, three levels down.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, ~(q & ~q)).
fof(premiss3, axiom, ~(r & ~r)).
fof(premiss4, axiom, p).
fof(premiss5, axiom, ~((p | q) | (r => (p & q)))).
fof(goal, conjecture, s).
