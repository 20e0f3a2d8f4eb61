% Problem : Ax6: the left part gives a disjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, p => (p | q)).
