% Problem : A false conjunction with a true left part has a false right part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p).
fof(premiss2, axiom, q).
fof(goal, conjecture, p & q).
