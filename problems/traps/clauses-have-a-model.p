% Problem : Clauses always have a model, with every atom both.
% Status (c1) : Satisfiable
% Status (cpl) : Unsatisfiable

fof(premiss1, axiom, p | q).
fof(premiss2, axiom, p | ~q).
fof(premiss3, axiom, ~p | q).
fof(premiss4, axiom, ~p | ~q).
