% Problem : The proof must drop a double negation.
% Source : c1ke-gen phi5 3
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(a1 & ~a1)).
fof(premiss2, axiom, a1 & a2 & a3).
fof(premiss3, axiom, (a4 => ((a1 | b1) => ~(a2 & ~a2))) & (a4 => ((a2 | b2) => ~(a3 & ~a3)))
    & (a4 => ((a3 | b3) => ~(a4 & ~a4)))).
fof(premiss4, axiom, (~(a1 & ~a1) & ~(a2 & ~a2) & ~(a3 & ~a3)) => ~a4).
fof(goal, conjecture, ~ ~ ~a4).
