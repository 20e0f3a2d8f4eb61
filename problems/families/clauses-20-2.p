% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 20 --seed 2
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
fof(premiss20, axiom, ~p12 | p16 | ~p7).
fof(premiss21, axiom, p15 | p7 | p12).
fof(premiss22, axiom, p19 | p5 | p8).
fof(premiss23, axiom, ~p1 | p8 | ~p19).
fof(premiss24, axiom, ~p11 | p1 | ~p18).
fof(premiss25, axiom, p6 | p18 | ~p1).
fof(premiss26, axiom, ~p5 | p4 | ~p14).
fof(premiss27, axiom, ~p9 | p18 | p11).
fof(premiss28, axiom, p16 | ~p12 | ~p5).
fof(premiss29, axiom, p8 | ~p4 | p19).
fof(premiss30, axiom, ~p1 | p12 | p17).
fof(premiss31, axiom, ~p3 | ~p19 | p5).
fof(premiss32, axiom, ~p8 | ~p16 | p4).
fof(premiss33, axiom, p7 | ~p20 | ~p16).
fof(premiss34, axiom, ~p7 | p8 | p10).
fof(premiss35, axiom, ~p12 | ~p3 | ~p14).
fof(premiss36, axiom, ~p8 | p7 | ~p14).
fof(premiss37, axiom, ~p1 | p15 | ~p8).
fof(premiss38, axiom, ~p12 | p16 | p20).
fof(premiss39, axiom, p13 | ~p9 | p18).
fof(premiss40, axiom, p6 | p10 | p9).
fof(premiss41, axiom, ~p19 | p7 | ~p2).
fof(premiss42, axiom, ~p11 | ~p6 | ~p20).
fof(premiss43, axiom, ~p14 | p8 | ~p1).
fof(premiss44, axiom, p14 | ~p5 | ~p2).
fof(premiss45, axiom, p4 | ~p20 | ~p3).
fof(premiss46, axiom, ~p7 | p17 | p2).
fof(premiss47, axiom, p10 | ~p15 | p12).
fof(premiss48, axiom, ~p17 | ~p11 | ~p7).
fof(premiss49, axiom, p6 | p3 | p18).
fof(premiss50, axiom, ~p8 | p2 | p16).
fof(premiss51, axiom, ~p3 | ~p7 | p18).
fof(premiss52, axiom, p4 | ~p3 | ~p5).
fof(premiss53, axiom, p14 | ~p12 | p13).
fof(premiss54, axiom, ~p12 | p1 | p13).
fof(premiss55, axiom, ~p16 | ~p7 | ~p8).
fof(premiss56, axiom, ~p9 | ~p1 | ~p2).
fof(premiss57, axiom, p12 | p8 | ~p6).
fof(premiss58, axiom, ~p7 | ~p18 | ~p16).
fof(premiss59, axiom, p2 | p7 | p18).
fof(premiss60, axiom, p17 | ~p8 | ~p3).
fof(premiss61, axiom, p3 | ~p8 | ~p2).
fof(premiss62, axiom, ~p10 | ~p15 | ~p6).
fof(premiss63, axiom, p9 | p8 | p15).
fof(premiss64, axiom, ~p3 | p10 | ~p20).
fof(premiss65, axiom, p2 | ~p16 | p10).
fof(premiss66, axiom, ~p11 | p15 | p13).
fof(premiss67, axiom, p1 | p6 | ~p2).
fof(premiss68, axiom, p10 | p3 | ~p20).
fof(premiss69, axiom, ~p17 | p10 | p12).
fof(premiss70, axiom, p11 | ~p9 | ~p20).
fof(premiss71, axiom, p6 | p3 | p17).
fof(premiss72, axiom, p11 | ~p6 | p3).
fof(premiss73, axiom, p9 | p1 | ~p8).
fof(premiss74, axiom, p12 | ~p11 | p20).
fof(premiss75, axiom, ~p15 | ~p5 | p17).
fof(premiss76, axiom, p15 | p8 | p17).
fof(premiss77, axiom, ~p1 | p18 | p14).
fof(premiss78, axiom, p6 | ~p5 | ~p2).
fof(premiss79, axiom, ~p12 | p20 | p8).
fof(premiss80, axiom, p9 | ~p16 | ~p14).
fof(premiss81, axiom, p13 | p19 | ~p1).
fof(premiss82, axiom, p11 | ~p1 | ~p9).
fof(premiss83, axiom, p13 | p5 | ~p2).
fof(premiss84, axiom, p1 | ~p8 | ~p12).
fof(premiss85, axiom, ~p11 | p7 | ~p15).
fof(premiss86, axiom, ~p3 | ~p18 | ~p10).
fof(premiss87, axiom, ~p2 | p8 | ~p6).
fof(premiss88, axiom, ~p8 | p15 | ~p5).
fof(premiss89, axiom, ~p3 | ~p9 | p10).
fof(premiss90, axiom, ~p15 | ~p8 | p20).
fof(premiss91, axiom, ~p14 | ~p3 | p16).
fof(premiss92, axiom, ~p19 | ~p11 | p16).
fof(premiss93, axiom, ~p13 | ~p9 | p20).
fof(premiss94, axiom, p11 | ~p17 | p8).
fof(premiss95, axiom, ~p20 | ~p7 | ~p17).
fof(premiss96, axiom, ~p15 | p2 | p14).
fof(premiss97, axiom, ~p15 | ~p18 | ~p20).
fof(premiss98, axiom, ~p4 | p8 | p20).
fof(premiss99, axiom, p16 | p9 | ~p5).
fof(premiss100, axiom, p17 | ~p11 | p4).
fof(premiss101, axiom, p12 | ~p15 | ~p11).
fof(premiss102, axiom, ~p12 | ~p11 | ~p5).
fof(premiss103, axiom, p11 | p14 | p2).
fof(premiss104, axiom, ~p12 | ~p6 | ~p18).
fof(premiss105, axiom, ~p4 | p5 | p10).
fof(premiss106, axiom, p15 | p6 | ~p5).
fof(premiss107, axiom, ~p5 | p1 | p9).
fof(premiss108, axiom, ~p10 | ~p13 | ~p16).
fof(premiss109, axiom, p18 | p20 | p9).
fof(premiss110, axiom, p16 | p17 | p8).
fof(premiss111, axiom, p6 | p1 | ~p13).
fof(premiss112, axiom, ~p1 | p14 | ~p7).
fof(premiss113, axiom, ~p1 | ~p6 | ~p20).
fof(premiss114, axiom, ~p18 | ~p17 | p3).
