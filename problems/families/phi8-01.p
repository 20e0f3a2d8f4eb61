% Problem : Some atom is inconsistent, so it and its negation hold.
% Source : c1ke-gen phi8 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~ ~(a1 & ~a1)).
fof(premiss2, axiom, (a1 => ~b1)).
fof(premiss3, axiom, (~a1 => c1)).
fof(goal, conjecture, (~b1 & c1)).
