% Problem : A disjunction cannot be turned round under a negation.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(p | q)).
fof(goal, conjecture, ~(q | p)).
