% Problem : Antecedents can be taken one at a time.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, ((p & q) => r) <=> (p => (q => r))).
