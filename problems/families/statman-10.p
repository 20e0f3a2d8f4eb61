% Problem : Statman's formulas, hard without cut.
% Source : c1ke-gen statman 10
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, c0 | d0).
fof(premiss2, axiom, (((c0 | d0)) => c1) | (((c0 | d0)) => d1)).
fof(premiss3, axiom, (((c0 | d0) & (c1 | d1)) => c2) | (((c0 | d0)
    & (c1 | d1)) => d2)).
fof(premiss4, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2)) => c3) | (((c0 | d0)
    & (c1 | d1) & (c2 | d2)) => d3)).
fof(premiss5, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)) => c4)
    | (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)) => d4)).
fof(premiss6, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)
    & (c4 | d4)) => c5) | (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)
    & (c4 | d4)) => d5)).
fof(premiss7, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)
    & (c4 | d4) & (c5 | d5)) => c6) | (((c0 | d0) & (c1 | d1) & (c2 | d2)
    & (c3 | d3) & (c4 | d4) & (c5 | d5)) => d6)).
fof(premiss8, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)
    & (c4 | d4) & (c5 | d5) & (c6 | d6)) => c7) | (((c0 | d0) & (c1 | d1)
    & (c2 | d2) & (c3 | d3) & (c4 | d4) & (c5 | d5) & (c6 | d6)) => d7)).
fof(premiss9, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)
    & (c4 | d4) & (c5 | d5) & (c6 | d6) & (c7 | d7)) => c8) | (((c0 | d0)
    & (c1 | d1) & (c2 | d2) & (c3 | d3) & (c4 | d4) & (c5 | d5) & (c6 | d6)
    & (c7 | d7)) => d8)).
fof(premiss10, axiom, (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3)
    & (c4 | d4) & (c5 | d5) & (c6 | d6) & (c7 | d7) & (c8 | d8)) => c9)
    | (((c0 | d0) & (c1 | d1) & (c2 | d2) & (c3 | d3) & (c4 | d4)
    & (c5 | d5) & (c6 | d6) & (c7 | d7) & (c8 | d8)) => d9)).
fof(goal, conjecture, c9 | d9).
