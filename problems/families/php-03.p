% Problem : Of n+1 pigeons in n holes, two share a hole.
% Source : c1ke-gen php 3
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p1_1 | p1_2 | p1_3).
fof(premiss2, axiom, p2_1 | p2_2 | p2_3).
fof(premiss3, axiom, p3_1 | p3_2 | p3_3).
fof(premiss4, axiom, p4_1 | p4_2 | p4_3).
fof(goal, conjecture, (p1_1 & p2_1) | (p1_1 & p3_1) | (p1_1 & p4_1)
    | (p2_1 & p3_1) | (p2_1 & p4_1) | (p3_1 & p4_1) | (p1_2 & p2_2)
    | (p1_2 & p3_2) | (p1_2 & p4_2) | (p2_2 & p3_2) | (p2_2 & p4_2)
    | (p3_2 & p4_2) | (p1_3 & p2_3) | (p1_3 & p3_3) | (p1_3 & p4_3)
    | (p2_3 & p3_3) | (p2_3 & p4_3) | (p3_3 & p4_3)).
