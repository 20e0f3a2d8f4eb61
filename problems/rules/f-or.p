% Problem : Both parts of a false disjunction are false.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, q).
fof(goal, conjecture, p | q).
