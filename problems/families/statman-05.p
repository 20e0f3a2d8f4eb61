% Problem : Statman's formulas, hard without cut.
% Source : c1ke-gen statman 5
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
fof(goal, conjecture, c4 | d4).
