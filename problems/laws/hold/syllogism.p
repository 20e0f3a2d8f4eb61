% Problem : Implication is transitive.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(premiss2, axiom, q => r).
fof(goal, conjecture, p => r).
