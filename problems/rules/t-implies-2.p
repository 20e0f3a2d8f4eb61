% Problem : A true implication with a false consequent has a false antecedent.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(premiss2, axiom, p | r).
fof(goal, conjecture, q | r).
