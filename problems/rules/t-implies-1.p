% Problem : A true implication and its antecedent give the consequent.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(premiss2, axiom, p).
fof(goal, conjecture, q).
