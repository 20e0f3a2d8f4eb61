% Problem : Each consistent atom defers to the later ones.
% Source : c1ke-gen phi2 2
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~a1 & ~a2).
fof(premiss2, axiom, (~(a1 & ~a1) => (~(a2 & ~a2) | (~a2 => c))) & (~(a2 & ~a2) => (~a2 => c))).
fof(premiss3, axiom, ~(a1 & ~a1) | ~(a2 & ~a2) | (~a2 => c)).
fof(goal, conjecture, c).
