% Problem : Three negations give one.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~ ~ ~p).
fof(goal, conjecture, ~p).
