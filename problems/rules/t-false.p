% Problem : Falsity is never true.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, $false).
fof(goal, conjecture, p).
