% Problem : One of all the rows of a truth table holds.
% Source : c1ke-gen h 4
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p1 & p2 & p3 & p4) | (p1 & p2 & p3 & ~p4) | (p1 & p2 & ~p3 & p4)
    | (p1 & p2 & ~p3 & ~p4) | (p1 & ~p2 & p3 & p4) | (p1 & ~p2 & p3 & ~p4)
    | (p1 & ~p2 & ~p3 & p4) | (p1 & ~p2 & ~p3 & ~p4) | (~p1 & p2 & p3 & p4)
    | (~p1 & p2 & p3 & ~p4) | (~p1 & p2 & ~p3 & p4) | (~p1 & p2 & ~p3 & ~p4)
    | (~p1 & ~p2 & p3 & p4) | (~p1 & ~p2 & p3 & ~p4) | (~p1 & ~p2 & ~p3 & p4)
    | (~p1 & ~p2 & ~p3 & ~p4)).
