% Problem : Conjunction distributes over disjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p & (q | r)) <=> ((p & q) | (p & r))).
