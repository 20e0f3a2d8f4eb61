% Problem : exp: explosion, the classical axiom that C1 gives up.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(goal, conjecture, p => (~p => q)).
