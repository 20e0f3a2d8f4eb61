% Problem : The proof must drop a double negation.
% Source : c1ke-gen phi5 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(a1 & ~a1)).
fof(premiss2, axiom, a1).
fof(premiss3, axiom, (a2 => ((a1 | b1) => ~(a2 & ~a2)))).
fof(premiss4, axiom, (~(a1 & ~a1)) => ~a2).
fof(goal, conjecture, ~ ~ ~a2).
