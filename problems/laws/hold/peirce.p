% Problem : Peirce's law: implication is classical.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, ((p => q) => p) => p).
