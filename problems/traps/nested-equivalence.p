% Problem : Forty nested equivalences are small as a graph, and huge as a tree.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p).
fof(goal, conjecture, ((((((((((((((((((((((((((((((((((((((((p <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p) <=> p)).
