% Problem : A Quaker and Republican is inconsistent about pacifism.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(quakers, axiom, quaker => pacifist).
fof(republicans, axiom, republican => ~pacifist).
fof(faith, axiom, quaker).
fof(party, axiom, republican).
fof(goal, conjecture, ~ ~(pacifist & ~pacifist)).
