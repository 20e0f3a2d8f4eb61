% Problem : Of two formulas, one implies the other.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p => q) | (q => p)).
