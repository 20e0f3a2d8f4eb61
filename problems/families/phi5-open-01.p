% Problem : As phi5, but the first atom may be inconsistent.
% Source : c1ke-gen phi5-open 1
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, a1).
fof(premiss2, axiom, (a2 => ((a1 | b1) => ~(a2 & ~a2)))).
fof(premiss3, axiom, (~(a1 & ~a1)) => ~a2).
fof(goal, conjecture, ~ ~ ~a2).
