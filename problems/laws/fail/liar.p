% Problem : A formula can be equivalent to its own negation.
% Status (c1) : Satisfiable
% Status (cpl) : Unsatisfiable

fof(premiss1, axiom, p <=> ~p).
