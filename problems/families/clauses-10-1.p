% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 10 --seed 1
% Status (c1) : Unsatisfiable
% Status (cpl) : Unsatisfiable

fof(premiss1, axiom, ~(p1 & ~p1)).
fof(premiss2, axiom, ~(p2 & ~p2)).
fof(premiss3, axiom, ~(p3 & ~p3)).
fof(premiss4, axiom, ~(p4 & ~p4)).
fof(premiss5, axiom, ~(p5 & ~p5)).
fof(premiss6, axiom, ~(p6 & ~p6)).
fof(premiss7, axiom, ~(p7 & ~p7)).
fof(premiss8, axiom, ~(p8 & ~p8)).
fof(premiss9, axiom, ~(p9 & ~p9)).
fof(premiss10, axiom, ~(p10 & ~p10)).
fof(premiss11, axiom, ~p6 | p10 | ~p5).
fof(premiss12, axiom, ~p9 | ~p3 | ~p5).
fof(premiss13, axiom, ~p5 | ~p2 | ~p9).
fof(premiss14, axiom, p9 | p1 | p2).
fof(premiss15, axiom, ~p1 | p8 | ~p10).
fof(premiss16, axiom, p6 | p5 | ~p8).
fof(premiss17, axiom, ~p7 | p8 | ~p9).
fof(premiss18, axiom, p4 | ~p9 | p2).
fof(premiss19, axiom, p10 | ~p1 | ~p2).
fof(premiss20, axiom, ~p9 | ~p1 | ~p6).
fof(premiss21, axiom, p3 | ~p1 | p2).
fof(premiss22, axiom, ~p9 | ~p7 | ~p5).
fof(premiss23, axiom, ~p9 | ~p2 | p3).
fof(premiss24, axiom, ~p9 | ~p10 | p2).
fof(premiss25, axiom, ~p8 | p4 | ~p10).
fof(premiss26, axiom, ~p1 | p9 | ~p4).
fof(premiss27, axiom, ~p6 | p5 | ~p10).
fof(premiss28, axiom, ~p1 | p10 | ~p2).
fof(premiss29, axiom, p6 | ~p2 | p5).
fof(premiss30, axiom, ~p6 | ~p8 | p5).
fof(premiss31, axiom, p2 | p4 | ~p3).
fof(premiss32, axiom, p6 | p5 | p7).
fof(premiss33, axiom, p1 | ~p7 | ~p6).
fof(premiss34, axiom, p10 | ~p9 | p3).
fof(premiss35, axiom, p6 | p9 | ~p3).
fof(premiss36, axiom, p3 | p10 | ~p2).
fof(premiss37, axiom, p8 | ~p4 | p5).
fof(premiss38, axiom, p1 | p5 | p9).
fof(premiss39, axiom, p1 | ~p4 | p8).
fof(premiss40, axiom, p5 | p7 | ~p9).
fof(premiss41, axiom, p3 | ~p4 | p9).
fof(premiss42, axiom, ~p2 | p1 | p4).
fof(premiss43, axiom, p2 | ~p5 | p1).
fof(premiss44, axiom, p10 | p2 | ~p3).
fof(premiss45, axiom, p7 | ~p8 | ~p1).
fof(premiss46, axiom, ~p1 | p4 | ~p7).
fof(premiss47, axiom, p10 | p4 | p8).
fof(premiss48, axiom, p7 | p4 | p2).
fof(premiss49, axiom, ~p5 | ~p2 | ~p10).
fof(premiss50, axiom, p5 | ~p6 | ~p3).
fof(premiss51, axiom, p10 | ~p5 | p2).
fof(premiss52, axiom, p1 | ~p9 | p2).
fof(premiss53, axiom, p6 | p1 | p2).
fof(premiss54, axiom, p7 | p3 | ~p4).
fof(premiss55, axiom, ~p3 | ~p7 | p8).
fof(premiss56, axiom, ~p3 | p1 | p5).
fof(premiss57, axiom, p8 | p2 | p3).
