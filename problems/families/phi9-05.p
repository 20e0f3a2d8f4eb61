% Problem : The proof needs the consistency of consistency.
% Source : c1ke-gen phi9 5
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(a1 & ~a1) | ~(a2 & ~a2) | ~(a3 & ~a3) | ~(a4 & ~a4)
    | ~(a5 & ~a5)).
fof(premiss2, axiom, (b1 => ~ ~(a1 & ~a1)) & (b2 => ~ ~(a2 & ~a2))
    & (b3 => ~ ~(a3 & ~a3)) & (b4 => ~ ~(a4 & ~a4)) & (b5 => ~ ~(a5 & ~a5))).
fof(goal, conjecture, ~(~(~(a1 & ~a1) & ~ ~(a1 & ~a1)) => b1) | ~(~(~(a2 & ~a2) & ~ ~(a2 & ~a2)) => b2)
    | ~(~(~(a3 & ~a3) & ~ ~(a3 & ~a3)) => b3) | ~(~(~(a4 & ~a4) & ~ ~(a4 & ~a4)) => b4)
    | ~(~(~(a5 & ~a5) & ~ ~(a5 & ~a5)) => b5)).
