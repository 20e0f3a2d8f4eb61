% Problem : No atom can be consistent, so the last case holds.
% Source : c1ke-gen phi1 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~a1).
fof(premiss2, axiom, (~(a1 & ~a1) => a1)).
fof(premiss3, axiom, ~(a1 & ~a1) | (~a1 => c)).
fof(goal, conjecture, c).
