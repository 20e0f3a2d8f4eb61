% Problem : An implication does not give its contrapositive.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(goal, conjecture, ~q => ~p).
