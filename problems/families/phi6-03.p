% Problem : Consistency must spread from atoms to an implication.
% Source : c1ke-gen phi6 3
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, b1 & b2 & b3).
fof(premiss2, axiom, ~(c1 & ~c1) & ~(c2 & ~c2) & ~(c3 & ~c3)).
fof(premiss3, axiom, ((a1 | b1) => ~(a2 & ~a2)) & ((a2 | b2) => ~(a3 & ~a3))
    & ((a3 | b3) => ~(a4 & ~a4))).
fof(premiss4, axiom, (c1 & c2 & c3) => (d & ~c1)).
fof(goal, conjecture, ~((a2 => c1) & ~(a2 => c1)) | ~((a3 => c2) & ~(a3 => c2))
    | ~((a4 => c3) & ~(a4 => c3)) | d).
