% Problem : A contradiction does not give every negation.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p).
fof(premiss2, axiom, ~p).
fof(goal, conjecture, ~q).
