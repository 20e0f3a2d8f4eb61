% Problem : As phi6, but the consequents may be inconsistent.
% Source : c1ke-gen phi6-open 5
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, b1 & b2 & b3 & b4 & b5).
fof(premiss2, axiom, ((a1 | b1) => ~(a2 & ~a2)) & ((a2 | b2) => ~(a3 & ~a3))
    & ((a3 | b3) => ~(a4 & ~a4)) & ((a4 | b4) => ~(a5 & ~a5)) & ((a5 | b5) => ~(a6 & ~a6))).
fof(premiss3, axiom, (c1 & c2 & c3 & c4 & c5) => (d & ~c1)).
fof(goal, conjecture, ~((a2 => c1) & ~(a2 => c1)) | ~((a3 => c2) & ~(a3 => c2))
    | ~((a4 => c3) & ~(a4 => c3)) | ~((a5 => c4) & ~(a5 => c4)) | ~((a6 => c5) & ~(a6 => c5))).
