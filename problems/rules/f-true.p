% Problem : Truth is never false.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, $true).
