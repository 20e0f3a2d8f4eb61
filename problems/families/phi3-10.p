% Problem : As phi2, with parts that no proof needs.
% Source : c1ke-gen phi3 10
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ul & ur).
fof(premiss2, axiom, ~a1 & ~a2 & ~a3 & ~a4 & ~a5 & ~a6 & ~a7 & ~a8
    & ~a9 & ~a10).
fof(premiss3, axiom, (~(a1 & ~a1) => (((~a10 & ul) => c) | (~(a2 & ~a2)
    | ~(a3 & ~a3) | ~(a4 & ~a4) | ~(a5 & ~a5) | ~(a6 & ~a6) | ~(a7 & ~a7)
    | ~(a8 & ~a8) | ~(a9 & ~a9) | ~(a10 & ~a10)))) & (~(a2 & ~a2) => (((~a10 & ul) => c) | (~(a3 & ~a3)
    | ~(a4 & ~a4) | ~(a5 & ~a5) | ~(a6 & ~a6) | ~(a7 & ~a7) | ~(a8 & ~a8)
    | ~(a9 & ~a9) | ~(a10 & ~a10)))) & (~(a3 & ~a3) => (((~a10 & ul) => c) | (~(a4 & ~a4)
    | ~(a5 & ~a5) | ~(a6 & ~a6) | ~(a7 & ~a7) | ~(a8 & ~a8) | ~(a9 & ~a9)
    | ~(a10 & ~a10)))) & (~(a4 & ~a4) => (((~a10 & ul) => c) | (~(a5 & ~a5)
    | ~(a6 & ~a6) | ~(a7 & ~a7) | ~(a8 & ~a8) | ~(a9 & ~a9) | ~(a10 & ~a10))))
    & (~(a5 & ~a5) => (((~a10 & ul) => c) | (~(a6 & ~a6) | ~(a7 & ~a7)
    | ~(a8 & ~a8) | ~(a9 & ~a9) | ~(a10 & ~a10)))) & (~(a6 & ~a6) => (((~a10 & ul) => c) | (~(a7 & ~a7)
    | ~(a8 & ~a8) | ~(a9 & ~a9) | ~(a10 & ~a10)))) & (~(a7 & ~a7) => (((~a10 & ul) => c) | (~(a8 & ~a8)
    | ~(a9 & ~a9) | ~(a10 & ~a10)))) & (~(a8 & ~a8) => (((~a10 & ul) => c) | (~(a9 & ~a9)
    | ~(a10 & ~a10)))) & (~(a9 & ~a9) => (((~a10 & ul) => c) | (~(a10 & ~a10))))
    & (~(a10 & ~a10) => ((~a10 & ul) => c))).
fof(premiss4, axiom, ~(a1 & ~a1) | ~(a2 & ~a2) | ~(a3 & ~a3) | ~(a4 & ~a4)
    | ~(a5 & ~a5) | ~(a6 & ~a6) | ~(a7 & ~a7) | ~(a8 & ~a8) | ~(a9 & ~a9)
    | ~(a10 & ~a10) | ((ur & ~a10) => c)).
fof(goal, conjecture, c1 => (c2 | c)).
