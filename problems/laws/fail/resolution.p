% Problem : Resolution fails.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p | q).
fof(premiss2, axiom, ~p | r).
fof(goal, conjecture, q | r).
