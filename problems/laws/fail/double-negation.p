% Problem : A double negation cannot be added.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p).
fof(goal, conjecture, ~ ~p).
