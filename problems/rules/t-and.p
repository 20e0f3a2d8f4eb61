% Problem : Both parts of a true conjunction are true.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p & q).
fof(goal, conjecture, q).
