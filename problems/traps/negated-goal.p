% Problem : The premiss p and the negation of the goal p have a model, though p follows from p.
% Status (c1) : Satisfiable
% Status (cpl) : Unsatisfiable

fof(premiss1, axiom, p).
fof(premiss2, axiom, ~p).
