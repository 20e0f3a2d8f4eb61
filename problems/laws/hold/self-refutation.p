% Problem : What implies its own negation is negated.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p => ~p).
fof(goal, conjecture, ~p).
