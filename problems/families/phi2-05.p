% Problem : Each consistent atom defers to the later ones.
% Source : c1ke-gen phi2 5
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~a1 & ~a2 & ~a3 & ~a4 & ~a5).
fof(premiss2, axiom, (~(a1 & ~a1) => (~(a2 & ~a2) | ~(a3 & ~a3) | ~(a4 & ~a4)
    | ~(a5 & ~a5) | (~a5 => c))) & (~(a2 & ~a2) => (~(a3 & ~a3) | ~(a4 & ~a4)
    | ~(a5 & ~a5) | (~a5 => c))) & (~(a3 & ~a3) => (~(a4 & ~a4) | ~(a5 & ~a5) | (~a5 => c)))
    & (~(a4 & ~a4) => (~(a5 & ~a5) | (~a5 => c))) & (~(a5 & ~a5) => (~a5 => c))).
fof(premiss3, axiom, ~(a1 & ~a1) | ~(a2 & ~a2) | ~(a3 & ~a3) | ~(a4 & ~a4)
    | ~(a5 & ~a5) | (~a5 => c)).
fof(goal, conjecture, c).
