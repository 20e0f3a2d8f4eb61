% Problem : A counterexample does not give the negated implication.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p & ~q).
fof(goal, conjecture, ~(p => q)).
