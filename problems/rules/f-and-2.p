% Problem : A false conjunction with a true right part has a false left part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, q).
fof(goal, conjecture, (p => p) & q).
