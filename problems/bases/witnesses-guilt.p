% Problem : Their disagreement does not prove guilt.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(first_witness, axiom, at_scene).
fof(second_witness, axiom, ~at_scene).
fof(law, axiom, ((at_scene & ~(at_scene & ~at_scene)) & motive) => guilty).
fof(benefit, axiom, ~ ~(at_scene & ~at_scene) => doubt).
fof(letter, axiom, motive).
fof(goal, conjecture, guilty).
