% Problem : Of n+1 pigeons in n holes, two share a hole.
% Source : c1ke-gen php 2
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p1_1 | p1_2).
fof(premiss2, axiom, p2_1 | p2_2).
fof(premiss3, axiom, p3_1 | p3_2).
fof(goal, conjecture, (p1_1 & p2_1) | (p1_1 & p3_1) | (p2_1 & p3_1)
    | (p1_2 & p2_2) | (p1_2 & p3_2) | (p2_2 & p3_2)).
