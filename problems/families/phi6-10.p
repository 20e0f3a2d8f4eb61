% Problem : Consistency must spread from atoms to an implication.
% Source : c1ke-gen phi6 10
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, b1 & b2 & b3 & b4 & b5 & b6 & b7 & b8 & b9 & b10).
fof(premiss2, axiom, ~(c1 & ~c1) & ~(c2 & ~c2) & ~(c3 & ~c3) & ~(c4 & ~c4)
    & ~(c5 & ~c5) & ~(c6 & ~c6) & ~(c7 & ~c7) & ~(c8 & ~c8) & ~(c9 & ~c9)
    & ~(c10 & ~c10)).
fof(premiss3, axiom, ((a1 | b1) => ~(a2 & ~a2)) & ((a2 | b2) => ~(a3 & ~a3))
    & ((a3 | b3) => ~(a4 & ~a4)) & ((a4 | b4) => ~(a5 & ~a5)) & ((a5 | b5) => ~(a6 & ~a6))
    & ((a6 | b6) => ~(a7 & ~a7)) & ((a7 | b7) => ~(a8 & ~a8)) & ((a8 | b8) => ~(a9 & ~a9))
    & ((a9 | b9) => ~(a10 & ~a10)) & ((a10 | b10) => ~(a11 & ~a11))).
fof(premiss4, axiom, (c1 & c2 & c3 & c4 & c5 & c6 & c7 & c8 & c9 & c10) => (d & ~c1)).
fof(goal, conjecture, ~((a2 => c1) & ~(a2 => c1)) | ~((a3 => c2) & ~(a3 => c2))
    | ~((a4 => c3) & ~(a4 => c3)) | ~((a5 => c4) & ~(a5 => c4)) | ~((a6 => c5) & ~(a6 => c5))
    | ~((a7 => c6) & ~(a7 => c6)) | ~((a8 => c7) & ~(a8 => c7)) | ~((a9 => c8) & ~(a9 => c8))
    | ~((a10 => c9) & ~(a10 => c9)) | ~((a11 => c10) & ~(a11 => c10)) | d).
