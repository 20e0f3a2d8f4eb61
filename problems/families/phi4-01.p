% Problem : A true and consistent atom has a double negation.
% Source : c1ke-gen phi4 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, a1).
fof(premiss2, axiom, ((a1 | b1) => ~(a2 & ~a2))).
fof(premiss3, axiom, ($true) => a2).
fof(goal, conjecture, ~ ~a2).
