% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 10 --seed 2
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
fof(premiss11, axiom, ~p6 | p8 | ~p4).
fof(premiss12, axiom, p8 | p4 | p6).
fof(premiss13, axiom, p10 | p3 | p4).
fof(premiss14, axiom, ~p1 | p4 | ~p10).
fof(premiss15, axiom, ~p6 | p1 | ~p9).
fof(premiss16, axiom, p3 | p9 | ~p1).
fof(premiss17, axiom, ~p3 | p2 | ~p7).
fof(premiss18, axiom, ~p5 | p9 | p6).
fof(premiss19, axiom, p8 | ~p6 | ~p3).
fof(premiss20, axiom, p4 | ~p2 | p10).
fof(premiss21, axiom, ~p1 | p6 | p9).
fof(premiss22, axiom, ~p2 | ~p10 | p3).
fof(premiss23, axiom, ~p4 | ~p8 | p2).
fof(premiss24, axiom, p4 | ~p10 | ~p8).
fof(premiss25, axiom, ~p4 | p3 | ~p6).
fof(premiss26, axiom, ~p2 | ~p7 | ~p4).
fof(premiss27, axiom, p4 | ~p7 | ~p1).
fof(premiss28, axiom, p8 | ~p4 | ~p6).
fof(premiss29, axiom, p8 | p10 | p7).
fof(premiss30, axiom, ~p5 | p9 | p3).
fof(premiss31, axiom, p5 | ~p4 | p7).
fof(premiss32, axiom, p3 | ~p6 | p9).
fof(premiss33, axiom, ~p8 | ~p7 | p10).
fof(premiss34, axiom, p3 | ~p8 | p9).
fof(premiss35, axiom, p8 | ~p1 | p9).
fof(premiss36, axiom, p9 | ~p10 | p1).
fof(premiss37, axiom, p3 | ~p5 | ~p9).
fof(premiss38, axiom, p6 | ~p9 | ~p4).
fof(premiss39, axiom, p3 | p2 | p9).
fof(premiss40, axiom, ~p4 | p1 | p8).
fof(premiss41, axiom, ~p2 | ~p4 | p9).
fof(premiss42, axiom, p2 | p7 | ~p9).
fof(premiss43, axiom, ~p2 | ~p6 | p7).
fof(premiss44, axiom, ~p6 | p1 | p7).
fof(premiss45, axiom, ~p8 | ~p4 | p6).
fof(premiss46, axiom, p7 | p9 | ~p10).
fof(premiss47, axiom, ~p3 | p4 | p9).
fof(premiss48, axiom, ~p8 | ~p10 | p7).
fof(premiss49, axiom, p3 | ~p5 | p9).
fof(premiss50, axiom, ~p4 | ~p2 | p3).
fof(premiss51, axiom, p9 | p7 | ~p6).
fof(premiss52, axiom, p10 | p9 | p3).
fof(premiss53, axiom, ~p5 | p3 | p10).
fof(premiss54, axiom, ~p4 | p8 | p5).
fof(premiss55, axiom, ~p6 | p8 | p7).
fof(premiss56, axiom, p1 | p3 | p10).
fof(premiss57, axiom, p1 | ~p10 | ~p9).
