% Problem : Ax2: implication distributes over itself.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p => q) => ((p => (q => r)) => (p => r))).
