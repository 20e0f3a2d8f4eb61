% Problem : Two policies both grant and deny access, so it is audited.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(staff_may, axiom, staff => may_read).
fof(contractors_may_not, axiom, contractor => ~may_read).
fof(clashes, axiom, ~ ~(may_read & ~may_read) => audit).
fof(override, axiom, ((contractor & may_read) & ~(may_read & ~may_read)) => administrator).
fof(ada, axiom, staff & contractor).
fof(goal, conjecture, audit).
