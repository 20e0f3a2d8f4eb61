% Problem : A true disjunction with a false left part has a true right part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p | (q & r)).
fof(goal, conjecture, p | r).
