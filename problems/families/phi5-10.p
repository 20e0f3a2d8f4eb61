% Problem : The proof must drop a double negation.
% Source : c1ke-gen phi5 10
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(a1 & ~a1)).
fof(premiss2, axiom, a1 & a2 & a3 & a4 & a5 & a6 & a7 & a8 & a9 & a10).
fof(premiss3, axiom, (a11 => ((a1 | b1) => ~(a2 & ~a2))) & (a11 => ((a2 | b2) => ~(a3 & ~a3)))
    & (a11 => ((a3 | b3) => ~(a4 & ~a4))) & (a11 => ((a4 | b4) => ~(a5 & ~a5)))
    & (a11 => ((a5 | b5) => ~(a6 & ~a6))) & (a11 => ((a6 | b6) => ~(a7 & ~a7)))
    & (a11 => ((a7 | b7) => ~(a8 & ~a8))) & (a11 => ((a8 | b8) => ~(a9 & ~a9)))
    & (a11 => ((a9 | b9) => ~(a10 & ~a10))) & (a11 => ((a10 | b10) => ~(a11 & ~a11)))).
fof(premiss4, axiom, (~(a1 & ~a1) & ~(a2 & ~a2) & ~(a3 & ~a3) & ~(a4 & ~a4)
    & ~(a5 & ~a5) & ~(a6 & ~a6) & ~(a7 & ~a7) & ~(a8 & ~a8) & ~(a9 & ~a9)
    & ~(a10 & ~a10)) => ~a11).
fof(goal, conjecture, ~ ~ ~a11).
