% Problem : An implication gives the matching disjunction.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p => q).
fof(goal, conjecture, ~p | q).
