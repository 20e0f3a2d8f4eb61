% Problem : What follows from its own negation holds.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~p => p).
fof(goal, conjecture, p).
