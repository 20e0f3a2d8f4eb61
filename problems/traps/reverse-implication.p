% Problem : A reverse implication is the same formula, even under a negation.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(p <= q)).
fof(goal, conjecture, ~(q => p)).
