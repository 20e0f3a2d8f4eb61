% Problem : The same gap, under an implication.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(~p => p)).
fof(goal, conjecture, ~p).
