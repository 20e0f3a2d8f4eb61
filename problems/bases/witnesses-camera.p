% Problem : A camera that settles the matter leaves no room for both stories.
% Status (c1) : Unsatisfiable
% Status (cpl) : Unsatisfiable
%
% ~(A & ~A) says that A is consistent.

fof(first_witness, axiom, at_scene).
fof(second_witness, axiom, ~at_scene).
fof(law, axiom, ((at_scene & ~(at_scene & ~at_scene)) & motive) => guilty).
fof(benefit, axiom, ~ ~(at_scene & ~at_scene) => doubt).
fof(letter, axiom, motive).
fof(camera, axiom, ~(at_scene & ~at_scene)).
