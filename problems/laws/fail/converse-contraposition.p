% Problem : A contrapositive does not give its implication.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~q => ~p).
fof(goal, conjecture, p => q).
