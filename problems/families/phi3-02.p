% Problem : As phi2, with parts that no proof needs.
% Source : c1ke-gen phi3 2
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ul & ur).
fof(premiss2, axiom, ~a1 & ~a2).
fof(premiss3, axiom, (~(a1 & ~a1) => (((~a2 & ul) => c) | (~(a2 & ~a2))))
    & (~(a2 & ~a2) => ((~a2 & ul) => c))).
fof(premiss4, axiom, ~(a1 & ~a1) | ~(a2 & ~a2) | ((ur & ~a2) => c)).
fof(goal, conjecture, c1 => (c2 | c)).
