% Problem : As phi6, but the consequents may be inconsistent.
% Source : c1ke-gen phi6-open 1
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, b1).
fof(premiss2, axiom, ((a1 | b1) => ~(a2 & ~a2))).
fof(premiss3, axiom, (c1) => (d & ~c1)).
fof(goal, conjecture, ~((a2 => c1) & ~(a2 => c1))).
