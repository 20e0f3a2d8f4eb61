% Problem : Consistency must spread from atoms to an implication.
% Source : c1ke-gen phi6 1
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, b1).
fof(premiss2, axiom, ~(c1 & ~c1)).
fof(premiss3, axiom, ((a1 | b1) => ~(a2 & ~a2))).
fof(premiss4, axiom, (c1) => (d & ~c1)).
fof(goal, conjecture, ~((a2 => c1) & ~(a2 => c1)) | d).
