% Problem : Modus tollens fails.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(premiss2, axiom, ~q).
fof(goal, conjecture, ~p).
