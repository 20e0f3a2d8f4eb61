% Problem : Two witnesses disagree, so the court has a doubt.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(first_witness, axiom, at_scene).
fof(second_witness, axiom, ~at_scene).
fof(law, axiom, ((at_scene & ~(at_scene & ~at_scene)) & motive) => guilty).
fof(benefit, axiom, ~ ~(at_scene & ~at_scene) => doubt).
fof(letter, axiom, motive).
fof(goal, conjecture, doubt).
