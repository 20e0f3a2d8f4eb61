% Problem : Ax7: the right part gives a disjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, q => (p | q)).
