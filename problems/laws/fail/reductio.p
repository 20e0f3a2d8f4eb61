% Problem : What implies a contradiction need not be negated.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(premiss2, axiom, p => ~q).
fof(goal, conjecture, ~p).
