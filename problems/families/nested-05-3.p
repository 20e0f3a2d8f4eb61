% Problem : Random nested formulas over mostly consistent atoms.
% Source : c1ke-gen nested 5 --seed 3
% Status (c1) : Satisfiable
% Status (cpl) : Satisfiable

fof(premiss1, axiom, ~(p1 & ~p1)).
fof(premiss2, axiom, ~(p2 & ~p2)).
fof(premiss3, axiom, ~(p3 & ~p3)).
fof(premiss4, axiom, ~(p4 & ~p4)).
fof(premiss5, axiom, ~(p5 & ~p5)).
fof(premiss6, axiom, (~(p4 & p4) => (~p5 => p3)) | ~(~(p2 & ~p3) => ~(~p1 => p2))
    | ~(~(~p4 & p5) & (p4 | ~p1))).
fof(premiss7, axiom, ~(~(~p2 => ~p1) & ~(~p4 | p3)) | (~(p3 | ~p1) | ~(~p2 => p4))
    | ((p3 & ~p1) & (~p4 & p2))).
fof(premiss8, axiom, ~(~(~p1 | ~p1) => (p4 => p5)) | ~((p4 => ~p2) & (~p4 & p3))
    | ~((p2 & p2) => (~p1 => p5))).
fof(premiss9, axiom, ((~p3 | ~p5) => ~(p3 => p4)) | (~(p2 => ~p2) => (~p1 | p5))
    | (~(~p2 & ~p5) | ~(p5 & p5))).
fof(premiss10, axiom, ((p2 & p2) & (p5 | ~p1)) | (~(p4 => p3) => (~p4 & ~p1))
    | ((p1 | ~p1) & ~(~p4 | p2))).
fof(premiss11, axiom, ~((~p3 & ~p1) & (~p4 => p4)) | ~(~(~p5 | p2) & ~(p5 => p3))
    | ~((p2 & p3) => ~(~p4 & p4))).
fof(premiss12, axiom, ~((p4 => ~p5) => (~p1 => ~p1)) | ((~p1 | ~p3) | ~(p1 => ~p1))
    | ~((p4 => p2) & (p2 & ~p5))).
fof(premiss13, axiom, ((~p2 & p5) & ~(~p1 => ~p4)) | ((p3 => ~p5) & (p5 => p4))
    | ~(~(p1 & p2) => (~p4 | ~p4))).
fof(premiss14, axiom, (~(p3 & p1) | (p4 | p5)) | (~(p1 => ~p3) & (~p5 | p1))
    | ~(~(~p5 => p4) => ~(p1 | ~p3))).
fof(premiss15, axiom, ((p3 => ~p3) => ~(p2 | ~p2)) | (~(p4 => p5) => ~(~p2 & ~p2))
    | ~(~(~p1 & ~p3) & ~(p4 & p4))).
fof(premiss16, axiom, ((~p2 | p5) & (~p2 => p2)) | ~(~(p1 & p2) & ~(~p1 => ~p1))
    | ~((~p4 & p3) | (~p5 => p3))).
fof(premiss17, axiom, ~((~p4 => ~p2) & ~(p2 => p5)) | ((~p1 => ~p5) => ~(~p4 & ~p5))
    | ~((p4 | p3) & (p3 & p1))).
fof(premiss18, axiom, ~(~(~p3 & ~p4) => ~(p4 & ~p2)) | (~(~p5 | p1) | (p3 => ~p2))
    | ~((~p4 | p2) => (p3 & ~p5))).
fof(premiss19, axiom, ~(~(p2 | p2) | ~(p3 & ~p5)) | ~((p4 & ~p5) & (p2 | p1))
    | ~((p2 => ~p2) & ~(p3 & ~p5))).
fof(premiss20, axiom, ~((p1 | ~p2) => (~p4 => ~p3)) | ((p4 | p4) | (p3 & ~p2))
    | ~((~p1 | ~p2) & (~p4 | ~p3))).
fof(premiss21, axiom, ~(~(p1 & ~p3) & ~(~p1 | ~p3)) | ((p5 => p3) & ~(p5 => ~p1))
    | ((p2 | p1) & (p4 & ~p5))).
fof(premiss22, axiom, ((p3 | ~p1) => (~p4 & p1)) | ~(~(~p1 & p1) => (p1 & p3))
    | ~(~(p5 | ~p3) & (~p3 | ~p1))).
fof(premiss23, axiom, ((~p5 => p1) & (~p3 => ~p3)) | ((p3 & ~p4) => (~p4 => p1))
    | ~((~p3 => p3) | (~p3 | p1))).
fof(premiss24, axiom, (~(p2 | p4) => (p4 | ~p4)) | (~(p5 => ~p1) => (~p3 => ~p2))
    | ~(~(~p1 & p5) | ~(p5 => p5))).
fof(premiss25, axiom, ~(~(~p2 & ~p3) => ~(~p4 => ~p3)) | ~((~p1 => p4) & (~p4 & ~p5))
    | (~(p5 => p3) & ~(~p1 => p2))).
fof(premiss26, axiom, (~(p5 | ~p4) => (p4 => p1)) | ~((~p3 => ~p1) | (~p2 => ~p2))
    | ((~p2 & p1) | (p1 | p4))).
fof(premiss27, axiom, ~(~(~p3 | ~p5) | ~(p1 => p3)) | ~(~(~p5 | p5) & (~p2 => p1))
    | ~(~(p2 => p5) | ~(~p2 => ~p3))).
fof(premiss28, axiom, ~(~(p3 => ~p1) | ~(p4 | p2)) | ~((~p5 & p2) => (p3 | p3))
    | ((p2 => p5) & (p5 | p1))).
fof(premiss29, axiom, ~(~(p4 | p2) & ~(~p3 | ~p1)) | ((~p3 => p4) & ~(~p1 => p2))
    | ~((~p4 => p1) | ~(~p3 & ~p5))).
fof(premiss30, axiom, (~(p5 & p4) & (~p4 & ~p2)) | ~((p3 & ~p2) => ~(p3 & ~p1))
    | ~((~p5 & p1) => ~(p3 & ~p1))).
fof(premiss31, axiom, ~((~p5 | ~p3) | (~p3 | ~p4)) | ~(~(p2 | p2) => (~p5 | p5))
    | ~((p1 => ~p5) | ~(p3 & ~p3))).
fof(premiss32, axiom, ((~p3 & p1) & ~(p3 | ~p2)) | ((p4 | ~p2) | (p4 => ~p1))
    | ((~p2 & p1) => ~(~p5 & p1))).
