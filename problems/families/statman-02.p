% Problem : Statman's formulas, hard without cut.
% Source : c1ke-gen statman 2
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, c0 | d0).
fof(premiss2, axiom, (((c0 | d0)) => c1) | (((c0 | d0)) => d1)).
fof(goal, conjecture, c1 | d1).
