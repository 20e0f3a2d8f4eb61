% Problem : The proof needs the consistency of consistency.
% Source : c1ke-gen phi9 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~(a1 & ~a1)).
fof(premiss2, axiom, (b1 => ~ ~(a1 & ~a1))).
fof(goal, conjecture, ~(~(~(a1 & ~a1) & ~ ~(a1 & ~a1)) => b1)).
