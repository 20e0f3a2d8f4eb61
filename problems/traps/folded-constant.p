% Problem : A constant cannot be folded under a negation.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~p).
fof(goal, conjecture, ~(p & $true)).
