% Problem : A true disjunction with a false right part has a true left part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, (q & r) | p).
fof(goal, conjecture, p | r).
