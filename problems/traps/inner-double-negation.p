% Problem : A double negation cannot be dropped under a negation.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(~ ~p & q)).
fof(premiss2, axiom, ~ ~p).
fof(goal, conjecture, ~(p & q)).
