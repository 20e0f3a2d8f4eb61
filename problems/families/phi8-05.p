% Problem : Some atom is inconsistent, so it and its negation hold.
% Source : c1ke-gen phi8 5
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, ~ ~(a1 & ~a1) | ~ ~(a2 & ~a2) | ~ ~(a3 & ~a3)
    | ~ ~(a4 & ~a4) | ~ ~(a5 & ~a5)).
fof(premiss2, axiom, (a1 => ~b1) & (a2 => ~b2) & (a3 => ~b3) & (a4 => ~b4)
    & (a5 => ~b5)).
fof(premiss3, axiom, (~a1 => c5) & (~a2 => c4) & (~a3 => c3) & (~a4 => c2)
    & (~a5 => c1)).
fof(goal, conjecture, (~b1 & c5) | (~b2 & c4) | (~b3 & c3) | (~b4 & c2)
    | (~b5 & c1)).
