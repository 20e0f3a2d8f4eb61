% Problem : As phi2, with parts that no proof needs.
% Source : c1ke-gen phi3 5
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ul & ur).
fof(premiss2, axiom, ~a1 & ~a2 & ~a3 & ~a4 & ~a5).
fof(premiss3, axiom, (~(a1 & ~a1) => (((~a5 & ul) => c) | (~(a2 & ~a2)
    | ~(a3 & ~a3) | ~(a4 & ~a4) | ~(a5 & ~a5)))) & (~(a2 & ~a2) => (((~a5 & ul) => c) | (~(a3 & ~a3)
    | ~(a4 & ~a4) | ~(a5 & ~a5)))) & (~(a3 & ~a3) => (((~a5 & ul) => c) | (~(a4 & ~a4)
    | ~(a5 & ~a5)))) & (~(a4 & ~a4) => (((~a5 & ul) => c) | (~(a5 & ~a5))))
    & (~(a5 & ~a5) => ((~a5 & ul) => c))).
fof(premiss4, axiom, ~(a1 & ~a1) | ~(a2 & ~a2) | ~(a3 & ~a3) | ~(a4 & ~a4)
    | ~(a5 & ~a5) | ((ur & ~a5) => c)).
fof(goal, conjecture, c1 => (c2 | c)).
