% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 20 --seed 1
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
fof(premiss11, axiom, ~(p11 & ~p11)).
fof(premiss12, axiom, ~(p12 & ~p12)).
fof(premiss13, axiom, ~(p13 & ~p13)).
fof(premiss14, axiom, ~(p14 & ~p14)).
fof(premiss15, axiom, ~(p15 & ~p15)).
fof(premiss16, axiom, ~(p16 & ~p16)).
fof(premiss17, axiom, ~(p17 & ~p17)).
fof(premiss18, axiom, ~(p18 & ~p18)).
fof(premiss19, axiom, ~(p19 & ~p19)).
fof(premiss20, axiom, ~p12 | p20 | ~p9).
fof(premiss21, axiom, ~p18 | ~p6 | ~p9).
fof(premiss22, axiom, ~p10 | p9 | ~p13).
fof(premiss23, axiom, ~p14 | p2 | p10).
fof(premiss24, axiom, p6 | ~p11 | ~p1).
fof(premiss25, axiom, ~p12 | p8 | ~p6).
fof(premiss26, axiom, ~p11 | ~p17 | ~p18).
fof(premiss27, axiom, ~p5 | ~p18 | p7).
fof(premiss28, axiom, ~p18 | p7 | p19).
fof(premiss29, axiom, ~p2 | ~p4 | ~p18).
fof(premiss30, axiom, ~p2 | ~p11 | p6).
fof(premiss31, axiom, ~p1 | p3 | ~p17).
fof(premiss32, axiom, ~p14 | ~p10 | ~p18).
fof(premiss33, axiom, ~p3 | p5 | ~p18).
fof(premiss34, axiom, ~p19 | p3 | ~p15).
fof(premiss35, axiom, p8 | ~p20 | ~p2).
fof(premiss36, axiom, p17 | ~p7 | ~p12).
fof(premiss37, axiom, p10 | ~p20 | ~p1).
fof(premiss38, axiom, p19 | ~p3 | p12).
fof(premiss39, axiom, ~p3 | p9 | ~p12).
fof(premiss40, axiom, ~p15 | p10 | p4).
fof(premiss41, axiom, p8 | p7 | ~p11).
fof(premiss42, axiom, p2 | ~p1 | ~p8).
fof(premiss43, axiom, ~p15 | ~p11 | ~p5).
fof(premiss44, axiom, ~p11 | p6 | ~p5).
fof(premiss45, axiom, p5 | p18 | ~p4).
fof(premiss46, axiom, p1 | ~p15 | p6).
fof(premiss47, axiom, p18 | p8 | p9).
fof(premiss48, axiom, ~p1 | p7 | p3).
fof(premiss49, axiom, ~p19 | p7 | p3).
fof(premiss50, axiom, p14 | ~p17 | p6).
fof(premiss51, axiom, ~p7 | p18 | ~p4).
fof(premiss52, axiom, p2 | p8 | p3).
fof(premiss53, axiom, ~p9 | p2 | p20).
fof(premiss54, axiom, p4 | ~p5 | p13).
fof(premiss55, axiom, ~p15 | ~p1 | ~p2).
fof(premiss56, axiom, p7 | ~p13 | p19).
fof(premiss57, axiom, p8 | ~p7 | p15).
fof(premiss58, axiom, p13 | p7 | p4).
fof(premiss59, axiom, ~p10 | ~p3 | ~p20).
fof(premiss60, axiom, p9 | ~p11 | ~p5).
fof(premiss61, axiom, p20 | ~p10 | p3).
fof(premiss62, axiom, p2 | ~p17 | p4).
fof(premiss63, axiom, p11 | p1 | p4).
fof(premiss64, axiom, p13 | p5 | ~p7).
fof(premiss65, axiom, ~p6 | ~p14 | p15).
fof(premiss66, axiom, ~p6 | p2 | p10).
fof(premiss67, axiom, p16 | p4 | p6).
fof(premiss68, axiom, p13 | ~p9 | p19).
fof(premiss69, axiom, ~p10 | ~p11 | p12).
fof(premiss70, axiom, ~p2 | ~p16 | p19).
fof(premiss71, axiom, p15 | ~p7 | p14).
fof(premiss72, axiom, p2 | ~p9 | ~p20).
fof(premiss73, axiom, ~p14 | ~p4 | ~p16).
fof(premiss74, axiom, p10 | p8 | ~p2).
fof(premiss75, axiom, ~p19 | p11 | p4).
fof(premiss76, axiom, ~p3 | ~p5 | ~p19).
fof(premiss77, axiom, p18 | ~p20 | p6).
fof(premiss78, axiom, ~p20 | p18 | p9).
fof(premiss79, axiom, p12 | p16 | ~p9).
fof(premiss80, axiom, ~p6 | p16 | ~p1).
fof(premiss81, axiom, p3 | ~p16 | p9).
fof(premiss82, axiom, ~p17 | p18 | p10).
fof(premiss83, axiom, p10 | ~p9 | p1).
fof(premiss84, axiom, p14 | p2 | ~p18).
fof(premiss85, axiom, p9 | ~p12 | p6).
fof(premiss86, axiom, p16 | p18 | ~p9).
fof(premiss87, axiom, ~p18 | p2 | p3).
fof(premiss88, axiom, p3 | p1 | ~p20).
fof(premiss89, axiom, p4 | ~p12 | p16).
fof(premiss90, axiom, p2 | p5 | ~p18).
fof(premiss91, axiom, ~p20 | ~p6 | p3).
fof(premiss92, axiom, ~p9 | ~p18 | p4).
fof(premiss93, axiom, p5 | p20 | p12).
fof(premiss94, axiom, p12 | p3 | p13).
fof(premiss95, axiom, ~p14 | p16 | p8).
fof(premiss96, axiom, p7 | ~p12 | ~p8).
fof(premiss97, axiom, p14 | p20 | p11).
fof(premiss98, axiom, p4 | p10 | p12).
fof(premiss99, axiom, p6 | ~p18 | ~p3).
fof(premiss100, axiom, ~p15 | p13 | ~p20).
fof(premiss101, axiom, ~p6 | ~p18 | ~p8).
fof(premiss102, axiom, p3 | ~p2 | p8).
fof(premiss103, axiom, ~p9 | ~p6 | ~p19).
fof(premiss104, axiom, ~p7 | p14 | p10).
fof(premiss105, axiom, ~p13 | ~p16 | p3).
fof(premiss106, axiom, ~p4 | ~p14 | ~p3).
fof(premiss107, axiom, ~p10 | p2 | ~p16).
fof(premiss108, axiom, p4 | p2 | p1).
fof(premiss109, axiom, p16 | ~p14 | ~p9).
fof(premiss110, axiom, p4 | p7 | ~p13).
fof(premiss111, axiom, ~p9 | p13 | p1).
fof(premiss112, axiom, p9 | ~p20 | ~p8).
fof(premiss113, axiom, ~p20 | ~p1 | p12).
fof(premiss114, axiom, ~p5 | p8 | ~p16).
