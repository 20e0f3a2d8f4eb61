% Problem : Tweety, a bird and a penguin, both flies and does not.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(birds_fly, axiom, bird => flies).
fof(penguins_do_not, axiom, penguin => ~flies).
fof(penguins_are_birds, axiom, penguin => bird).
fof(penguins_swim, axiom, penguin => swims).
fof(tweety, axiom, penguin).
fof(goal, conjecture, flies & ~flies).
