% Problem : A negated implication need not have a true antecedent.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(p => q)).
fof(goal, conjecture, p).
