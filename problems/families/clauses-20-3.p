% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 20 --seed 3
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
fof(premiss20, axiom, ~p3 | p13 | ~p5).
fof(premiss21, axiom, ~p3 | ~p10 | ~p14).
fof(premiss22, axiom, p10 | ~p15 | p7).
fof(premiss23, axiom, ~p4 | ~p17 | p14).
fof(premiss24, axiom, ~p13 | p5 | ~p18).
fof(premiss25, axiom, p15 | p18 | p5).
fof(premiss26, axiom, p14 | p8 | ~p11).
fof(premiss27, axiom, p18 | ~p12 | ~p1).
fof(premiss28, axiom, ~p4 | ~p14 | p11).
fof(premiss29, axiom, p9 | ~p14 | p8).
fof(premiss30, axiom, ~p4 | ~p9 | ~p8).
fof(premiss31, axiom, ~p18 | p9 | ~p2).
fof(premiss32, axiom, p10 | ~p2 | p5).
fof(premiss33, axiom, ~p16 | p7 | ~p5).
fof(premiss34, axiom, p18 | p19 | ~p4).
fof(premiss35, axiom, p20 | p15 | ~p19).
fof(premiss36, axiom, ~p8 | ~p9 | ~p2).
fof(premiss37, axiom, ~p7 | p2 | ~p15).
fof(premiss38, axiom, p5 | ~p9 | p4).
fof(premiss39, axiom, p9 | p6 | p17).
fof(premiss40, axiom, ~p3 | ~p20 | p6).
fof(premiss41, axiom, p6 | ~p14 | ~p18).
fof(premiss42, axiom, ~p19 | p12 | p16).
fof(premiss43, axiom, ~p8 | p7 | p18).
fof(premiss44, axiom, ~p15 | p2 | ~p19).
fof(premiss45, axiom, p18 | ~p2 | ~p6).
fof(premiss46, axiom, ~p4 | ~p19 | p20).
fof(premiss47, axiom, ~p4 | p9 | p7).
fof(premiss48, axiom, p1 | p8 | p5).
fof(premiss49, axiom, p19 | p8 | p12).
fof(premiss50, axiom, ~p12 | ~p4 | p10).
fof(premiss51, axiom, p16 | p4 | p13).
fof(premiss52, axiom, p4 | ~p7 | ~p2).
fof(premiss53, axiom, ~p4 | ~p14 | p11).
fof(premiss54, axiom, ~p1 | ~p5 | p14).
fof(premiss55, axiom, ~p4 | p6 | ~p14).
fof(premiss56, axiom, ~p15 | ~p6 | ~p11).
fof(premiss57, axiom, ~p12 | p8 | ~p6).
fof(premiss58, axiom, p20 | p18 | ~p7).
fof(premiss59, axiom, p7 | p1 | p10).
fof(premiss60, axiom, ~p19 | ~p16 | ~p1).
fof(premiss61, axiom, ~p2 | ~p4 | ~p8).
fof(premiss62, axiom, ~p17 | p4 | ~p20).
fof(premiss63, axiom, ~p2 | p5 | ~p3).
fof(premiss64, axiom, ~p7 | ~p13 | p2).
fof(premiss65, axiom, p18 | ~p17 | ~p9).
fof(premiss66, axiom, ~p5 | p8 | p3).
fof(premiss67, axiom, p8 | ~p7 | p16).
fof(premiss68, axiom, p2 | p13 | p20).
fof(premiss69, axiom, ~p4 | ~p3 | ~p15).
fof(premiss70, axiom, p16 | ~p2 | ~p10).
fof(premiss71, axiom, ~p19 | p6 | p20).
fof(premiss72, axiom, ~p14 | ~p3 | p20).
fof(premiss73, axiom, p3 | p6 | p16).
fof(premiss74, axiom, ~p16 | ~p8 | p14).
fof(premiss75, axiom, p13 | p9 | p2).
fof(premiss76, axiom, p12 | p16 | ~p10).
fof(premiss77, axiom, p3 | p16 | ~p1).
fof(premiss78, axiom, ~p12 | p6 | ~p19).
fof(premiss79, axiom, p11 | ~p10 | ~p17).
fof(premiss80, axiom, ~p14 | p16 | ~p18).
fof(premiss81, axiom, p4 | ~p9 | p14).
fof(premiss82, axiom, p7 | ~p1 | ~p11).
fof(premiss83, axiom, ~p15 | p7 | p12).
fof(premiss84, axiom, p20 | ~p19 | ~p4).
fof(premiss85, axiom, p20 | ~p18 | ~p5).
fof(premiss86, axiom, p3 | ~p18 | p11).
fof(premiss87, axiom, p14 | ~p11 | ~p6).
fof(premiss88, axiom, p13 | ~p7 | p8).
fof(premiss89, axiom, ~p7 | ~p12 | p1).
fof(premiss90, axiom, p2 | ~p20 | p6).
fof(premiss91, axiom, ~p12 | p4 | p5).
fof(premiss92, axiom, p1 | p17 | ~p13).
fof(premiss93, axiom, ~p3 | p18 | ~p15).
fof(premiss94, axiom, p1 | ~p5 | ~p3).
fof(premiss95, axiom, ~p16 | p10 | p12).
fof(premiss96, axiom, ~p14 | p17 | p18).
fof(premiss97, axiom, p12 | ~p5 | p20).
fof(premiss98, axiom, p9 | ~p3 | ~p20).
fof(premiss99, axiom, ~p16 | ~p13 | ~p3).
fof(premiss100, axiom, ~p20 | ~p1 | ~p6).
fof(premiss101, axiom, p12 | p3 | p10).
fof(premiss102, axiom, p2 | ~p10 | p16).
fof(premiss103, axiom, p11 | ~p14 | ~p16).
fof(premiss104, axiom, p13 | p1 | p16).
fof(premiss105, axiom, ~p18 | p13 | p2).
fof(premiss106, axiom, p8 | p10 | p17).
fof(premiss107, axiom, ~p17 | ~p3 | ~p12).
fof(premiss108, axiom, p5 | p17 | p12).
fof(premiss109, axiom, ~p1 | ~p19 | p13).
fof(premiss110, axiom, p10 | p6 | ~p11).
fof(premiss111, axiom, p12 | ~p4 | ~p13).
fof(premiss112, axiom, ~p7 | p4 | ~p19).
fof(premiss113, axiom, p3 | p6 | p12).
fof(premiss114, axiom, ~p9 | p7 | p20).
