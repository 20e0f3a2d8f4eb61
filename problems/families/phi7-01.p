% Problem : A long conjunction, each part by gentle explosion.
% Source : c1ke-gen phi7 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, a1).
fof(premiss2, axiom, (b1 => ~a1)).
fof(premiss3, axiom, ~(a1 & ~a1)).
fof(goal, conjecture, (~ ~(a1 & ~a1) | ~b1)).
