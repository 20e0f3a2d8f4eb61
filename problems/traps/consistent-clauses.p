% Problem : The same clauses over consistent atoms have none.
% Status (c1) : Unsatisfiable
% Status (cpl) : Unsatisfiable
%
% ~(A & ~A) says that A is consistent.

fof(premiss1, axiom, ~(p & ~p)).
fof(premiss2, axiom, ~(q & ~q)).
fof(premiss3, axiom, p | q).
fof(premiss4, axiom, p | ~q).
fof(premiss5, axiom, ~p | q).
fof(premiss6, axiom, ~p | ~q).
