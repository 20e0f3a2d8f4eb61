% Problem : What follows from p and from its negation holds.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(premiss2, axiom, ~p => q).
fof(goal, conjecture, q).
