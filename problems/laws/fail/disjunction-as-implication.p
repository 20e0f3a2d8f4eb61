% Problem : A disjunction does not give the matching implication.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~p | q).
fof(goal, conjecture, p => q).
