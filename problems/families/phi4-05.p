% Problem : A true and consistent atom has a double negation.
% Source : c1ke-gen phi4 5
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, a1 & a2 & a3 & a4 & a5).
fof(premiss2, axiom, ((a1 | b1) => ~(a2 & ~a2)) & ((a2 | b2) => ~(a3 & ~a3))
    & ((a3 | b3) => ~(a4 & ~a4)) & ((a4 | b4) => ~(a5 & ~a5)) & ((a5 | b5) => ~(a6 & ~a6))).
fof(premiss3, axiom, (~(a2 & ~a2) | ~(a3 & ~a3) | ~(a4 & ~a4) | ~(a5 & ~a5)) => a6).
fof(goal, conjecture, ~ ~a6).
