% Problem : A negated conjunction has a negated part.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(p & q)).
fof(goal, conjecture, ~p | ~q).
