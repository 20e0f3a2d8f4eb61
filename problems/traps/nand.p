% Problem : Nand is a negated conjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p ~& q).
fof(goal, conjecture, ~(p & q)).
