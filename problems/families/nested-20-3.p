% Problem : Random nested formulas over mostly consistent atoms.
% Source : c1ke-gen nested 20 --seed 3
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
fof(premiss20, axiom, (~(p13 & p13) => (~p18 => p10)) | ~(~(p7 & ~p12) => ~(~p4 => p5))
    | ~(~(~p14 & p18) & (p14 | ~p4))).
fof(premiss21, axiom, ~(~(~p7 => ~p1) & ~(~p14 | p9)) | (~(p12 | ~p4) | ~(~p8 => p15))
    | ((p12 & ~p2) & (~p16 & p7))).
fof(premiss22, axiom, ~(~(~p1 | ~p4) => (p15 => p18)) | ~((p14 => ~p7) & (~p15 & p9))
    | ~((p8 & p6) => (~p3 => p20))).
fof(premiss23, axiom, ((~p10 | ~p18) => ~(p12 => p16)) | (~(p7 => ~p8) => (~p4 | p18))
    | (~(~p6 & ~p17) | ~(p20 & p17))).
fof(premiss24, axiom, ((p6 & p8) & (p19 | ~p2)) | (~(p14 => p10) => (~p16 & ~p3))
    | ((p4 | ~p2) & ~(~p14 | p8))).
fof(premiss25, axiom, ~((~p11 & ~p4) & (~p14 => p13)) | ~(~(~p19 | p8) & ~(p20 => p9))
    | ~((p5 & p10) => ~(~p16 & p16))).
fof(premiss26, axiom, ~((p15 => ~p17) => (~p4 => ~p2)) | ((~p3 | ~p11) | ~(p2 => ~p2))
    | ~((p14 => p8) & (p8 & ~p19))).
fof(premiss27, axiom, ((~p7 & p20) & ~(~p3 => ~p14)) | ((p11 => ~p19) & (p20 => p15))
    | ~(~(p4 & p6) => (~p16 | ~p14))).
fof(premiss28, axiom, (~(p10 & p2) | (p16 | p20)) | (~(p3 => ~p12) & (~p19 | p2))
    | ~(~(~p19 => p16) => ~(p4 | ~p12))).
fof(premiss29, axiom, ((p10 => ~p11) => ~(p7 | ~p7)) | (~(p15 => p20) => ~(~p5 & ~p6))
    | ~(~(~p4 & ~p11) & ~(p13 & p14))).
fof(premiss30, axiom, ((~p7 | p19) & (~p5 => p6)) | ~(~(p4 & p6) & ~(~p1 => ~p3))
    | ~((~p15 & p10) | (~p18 => p10))).
fof(premiss31, axiom, ~((~p14 => ~p7) & ~(p5 => p20)) | ((~p3 => ~p17) => ~(~p13 & ~p17))
    | ~((p16 | p12) & (p10 & p2))).
fof(premiss32, axiom, ~(~(~p10 & ~p14) => ~(p13 & ~p6)) | (~(~p20 | p2) | (p10 => ~p8))
    | ~((~p15 | p5) => (p12 & ~p20))).
fof(premiss33, axiom, ~(~(p6 | p6) | ~(p12 & ~p19)) | ~((p16 & ~p19) & (p6 | p2))
    | ~((p6 => ~p7) & ~(p11 & ~p19))).
fof(premiss34, axiom, ~((p4 | ~p5) => (~p14 => ~p9)) | ((p14 | p16) | (p12 & ~p6))
    | ~((~p3 | ~p8) & (~p16 | ~p12))).
fof(premiss35, axiom, ~(~(p2 & ~p12) & ~(~p2 | ~p12)) | ((p20 => p11) & ~(p20 => ~p1))
    | ((p5 | p2) & (p16 & ~p20))).
fof(premiss36, axiom, ((p9 | ~p4) => (~p14 & p2)) | ~(~(~p3 & p1) => (p3 & p12))
    | ~(~(p18 | ~p12) & (~p12 | ~p3))).
fof(premiss37, axiom, ((~p19 => p3) & (~p9 => ~p10)) | ((p12 & ~p13) => (~p13 => p2))
    | ~((~p11 => p9) | (~p12 | p4))).
fof(premiss38, axiom, (~(p6 | p16) => (p14 | ~p13)) | (~(p20 => ~p2) => (~p12 => ~p7))
    | ~(~(~p1 & p19) | ~(p19 => p19))).
fof(premiss39, axiom, ~(~(~p8 & ~p12) => ~(~p14 => ~p10)) | ~((~p4 => p16) & (~p14 & ~p18))
    | (~(p18 => p9) & ~(~p4 => p6))).
fof(premiss40, axiom, (~(p17 | ~p15) => (p13 => p1)) | ~((~p10 => ~p4) | (~p6 => ~p8))
    | ((~p6 & p4) | (p3 | p15))).
fof(premiss41, axiom, ~(~(~p9 | ~p20) | ~(p3 => p9)) | ~(~(~p20 | p20) & (~p6 => p1))
    | ~(~(p7 => p18) | ~(~p6 => ~p10))).
fof(premiss42, axiom, ~(~(p10 => ~p4) | ~(p13 | p7)) | ~((~p20 & p6) => (p10 | p12))
    | ((p7 => p19) & (p19 | p1))).
fof(premiss43, axiom, ~(~(p15 | p7) & ~(~p10 | ~p1)) | ((~p11 => p13) & ~(~p3 => p7))
    | ~((~p16 => p2) | ~(~p12 & ~p18))).
fof(premiss44, axiom, (~(p19 & p15) & (~p14 & ~p6)) | ~((p11 & ~p5) => ~(p11 & ~p2))
    | ~((~p19 & p3) => ~(p10 & ~p3))).
fof(premiss45, axiom, ~((~p19 | ~p11) | (~p12 | ~p14)) | ~(~(p6 | p6) => (~p19 | p18))
    | ~((p3 => ~p17) | ~(p9 & ~p10))).
fof(premiss46, axiom, ((~p9 & p2) & ~(p11 | ~p5)) | ((p15 | ~p7) | (p15 => ~p1))
    | ((~p5 & p1) => ~(~p18 & p2))).
fof(premiss47, axiom, ((p17 | p2) & (p2 & p16)) | ((p8 & ~p7) | ~(p7 & p13))
    | ((p10 & p10) => (p19 & p9))).
fof(premiss48, axiom, (~(p3 | p2) & (~p19 & p20)) | (~(p7 & p9) & (~p18 | ~p10))
    | ~(~(p20 & p1) => (~p7 => p17))).
fof(premiss49, axiom, ((p12 & ~p12) | (~p9 | p16)) | (~(p20 | ~p1) & ~(~p5 => p2))
    | ~((p8 & ~p16) & ~(p17 | ~p6))).
fof(premiss50, axiom, ((p8 | p2) => (~p5 => p3)) | ((p10 | ~p6) | ~(p13 & p13))
    | ~(~(p14 & ~p14) & ~(~p1 => p3))).
fof(premiss51, axiom, ~(~(p9 & ~p10) => (p7 & p4)) | ((p8 => p17) => ~(p16 & p7))
    | ~((p5 => ~p12) | ~(p8 | p3))).
fof(premiss52, axiom, (~(~p15 | ~p15) => (p2 | p18)) | ~(~(~p14 | p6) => (~p16 | ~p11))
    | ~(~(p17 | ~p6) => ~(~p2 | p4))).
fof(premiss53, axiom, ~((~p11 & p9) => (p1 | p11)) | ((p20 | p14) | ~(p3 | ~p6))
    | ~((p12 & ~p11) & ~(p16 & ~p5))).
fof(premiss54, axiom, ~(~(~p1 | ~p9) => ~(~p16 => p19)) | ~((~p11 => p3) => ~(~p13 | p10))
    | ((p9 | p19) => (p5 => ~p8))).
fof(premiss55, axiom, (~(p14 | ~p1) => (~p11 => ~p20)) | ~(~(p4 & ~p15) & (p6 & p8))
    | ~((p10 | p9) | (~p3 => p12))).
fof(premiss56, axiom, ((~p17 => p9) & ~(p10 & p8)) | ~(~(~p6 & p1) | ~(~p4 => ~p7))
    | ~(~(p18 | p20) | (p2 | ~p15))).
fof(premiss57, axiom, ~((p7 & p4) => ~(p20 | p15)) | ((~p3 | ~p1) => ~(p1 | ~p9))
    | ((p8 | ~p14) | ~(~p10 | ~p8))).
fof(premiss58, axiom, ~(~(~p16 & ~p5) | (~p18 => p18)) | (~(~p9 => ~p18) | ~(~p16 & ~p2))
    | (~(~p4 => ~p8) & ~(p14 | ~p13))).
fof(premiss59, axiom, ~(~(p19 | ~p11) & (~p18 | p9)) | ~(~(p17 | ~p20) | ~(~p18 | p15))
    | ~(~(p7 & ~p13) => ~(p15 & ~p15))).
fof(premiss60, axiom, ~((p12 => ~p13) | ~(p12 & ~p15)) | ~(~(~p2 => ~p9) | (p9 & p11))
    | ~((~p14 => p8) & ~(~p1 | p19))).
fof(premiss61, axiom, ((~p17 => p15) => ~(~p2 & ~p6)) | ~((~p13 & ~p16) => (~p5 & ~p16))
    | ((~p18 & p9) | ~(~p18 & ~p2))).
fof(premiss62, axiom, ~((~p1 | ~p16) => ~(~p17 & ~p14)) | ((~p3 | p8) => ~(p14 | ~p5))
    | ((p7 | ~p17) => ~(~p8 | ~p7))).
fof(premiss63, axiom, ~(~(~p6 => p18) => (p18 => p15)) | ((p19 & ~p12) => ~(p13 => ~p14))
    | ((~p6 & ~p1) & (p11 & p16))).
fof(premiss64, axiom, ~(~(p10 => ~p6) & (p8 => p11)) | ((p20 & ~p8) => (~p10 | p18))
    | (~(~p17 => p13) & ~(p16 | ~p15))).
fof(premiss65, axiom, ~(~(~p9 & p10) & ~(p17 => p5)) | ~((~p3 | p14) & (~p13 => p3))
    | ~(~(~p6 => ~p14) | (~p16 & p9))).
fof(premiss66, axiom, (~(p4 => ~p12) => ~(p12 => ~p4)) | ~(~(p5 & ~p12) | ~(~p12 => ~p14))
    | ~((~p13 => p7) | (~p20 => ~p13))).
fof(premiss67, axiom, ~((p11 => ~p5) | (p20 => p12)) | ((p5 | ~p19) & (p11 | p1))
    | (~(p13 | ~p10) | (p12 => ~p2))).
fof(premiss68, axiom, ~(~(p9 => p14) => (~p15 & p14)) | ((p3 | ~p20) | (p7 & p20))
    | ~(~(p2 => ~p20) | ~(p10 | p20))).
fof(premiss69, axiom, ((p14 => p20) | ~(p2 & ~p8)) | ((p6 | p16) | ~(~p8 & ~p14))
    | (~(~p9 | ~p7) | ~(p6 => p13))).
fof(premiss70, axiom, ~((p12 | p4) | (~p12 => ~p7)) | ~(~(~p20 => ~p14) | ~(~p15 & ~p3))
    | ((p10 | p5) | (~p9 => p11))).
fof(premiss71, axiom, ~((~p4 & ~p18) | (~p5 & ~p5)) | ~(~(~p19 | ~p10) | ~(p20 => p2))
    | (~(~p7 & ~p9) & (~p16 & p13))).
fof(premiss72, axiom, ((p6 => ~p17) & ~(p3 & ~p9)) | (~(~p5 | ~p1) & ~(p20 | ~p1))
    | ~((p2 => ~p8) & ~(~p4 => p13))).
fof(premiss73, axiom, (~(~p18 => p2) & ~(~p20 & p4)) | ~(~(p15 & p9) & (p5 & ~p19))
    | (~(p9 | ~p9) & (p11 => p9))).
fof(premiss74, axiom, (~(p6 | ~p12) => ~(~p9 | p10)) | ~((~p7 => p18) => (~p17 | p20))
    | ~((p13 => p16) & ~(~p1 => p18))).
fof(premiss75, axiom, ~((p13 | p16) | ~(p15 & p16)) | (~(p2 & ~p18) | ~(p16 | p17))
    | ~(~(~p17 | p12) => ~(p13 | p15))).
fof(premiss76, axiom, (~(~p6 | p4) | (p16 | ~p6)) | (~(p12 => ~p11) => ~(p18 | p6))
    | ((p7 | p12) & (~p9 | ~p1))).
fof(premiss77, axiom, (~(p16 | p11) & ~(p5 => ~p9)) | ((p3 & ~p15) & ~(~p5 => ~p15))
    | (~(p6 & ~p17) & (p14 & ~p1))).
fof(premiss78, axiom, ((p10 & p20) | ~(~p16 => ~p17)) | ~((p18 | p15) | (p10 & ~p6))
    | ((p5 | p18) | ~(~p18 => ~p18))).
fof(premiss79, axiom, ~(~(~p20 | ~p18) & (~p6 => p18)) | ~(~(~p5 & ~p16) | (p20 | p3))
    | ((~p7 & p7) | (~p13 | p17))).
fof(premiss80, axiom, ~((~p12 & ~p17) | (p14 | p12)) | (~(p11 => p3) | (p8 | p3))
    | (~(~p19 => p15) | (p2 & ~p8))).
fof(premiss81, axiom, ((p17 | p17) => (~p17 | ~p1)) | ~(~(p12 => ~p5) | (~p10 & p8))
    | ~(~(~p11 | p17) | ~(p10 | ~p15))).
fof(premiss82, axiom, (~(~p16 => p8) | ~(~p2 & ~p19)) | ~((~p10 | p12) & ~(p12 => p11))
    | ~(~(p14 | ~p2) & (~p12 & p15))).
fof(premiss83, axiom, (~(p19 & ~p10) & ~(p1 => p12)) | ~((~p2 | p1) | ~(~p10 & p19))
    | ((p16 => ~p1) & ~(p5 | ~p2))).
fof(premiss84, axiom, (~(p17 => ~p18) | ~(~p12 | ~p12)) | (~(p6 & p11) & ~(~p14 & ~p17))
    | ~(~(p17 | p2) & (p7 => ~p1))).
fof(premiss85, axiom, ((~p6 | p16) | ~(~p14 & ~p16)) | ((p7 | p15) & (~p9 | p2))
    | ~((p12 => ~p6) => ~(~p14 => ~p18))).
fof(premiss86, axiom, ~(~(~p1 & p10) | (~p3 | p14)) | (~(p9 | ~p3) => ~(p1 & ~p6))
    | ((p3 | ~p16) | ~(~p15 | p7))).
fof(premiss87, axiom, ~(~(~p10 & p5) & (p9 | ~p4)) | (~(~p8 | p7) | ~(p19 & ~p13))
    | (~(~p16 | p9) => ~(~p20 & p4))).
fof(premiss88, axiom, (~(p10 => ~p20) => (~p19 => ~p11)) | ~((p7 => ~p17) => (p7 & p15))
    | ~((p15 & p19) => ~(~p4 | ~p13))).
fof(premiss89, axiom, ~((p9 => p16) & (~p4 & p16)) | ~((p9 | ~p13) & (p5 => p13))
    | ~((p6 | ~p2) => ~(p13 | p7))).
fof(premiss90, axiom, ~(~(p14 => p9) & ~(p15 => ~p13)) | ((p9 | ~p20) => ~(p16 => ~p10))
    | ~(~(p19 | p14) & (~p1 => p15))).
fof(premiss91, axiom, (~(~p2 & ~p20) | (~p20 | p9)) | ~(~(p2 & p8) => ~(p8 => ~p7))
    | ~(~(~p16 | p3) & ~(p9 | ~p4))).
fof(premiss92, axiom, ~(~(p3 => ~p14) => ~(~p3 | p9)) | ~((p17 | ~p20) & ~(~p20 => p1))
    | ~(~(p7 | ~p17) & ~(~p10 | p9))).
fof(premiss93, axiom, ~(~(~p10 => p11) => ~(p10 & ~p11)) | ~(~(p12 => ~p7) => ~(p6 & ~p20))
    | ((p5 & p19) | (~p12 => ~p15))).
fof(premiss94, axiom, (~(~p1 => ~p5) & ~(~p11 => ~p20)) | ~((p3 => ~p18) & ~(~p13 & p2))
    | ~(~(~p2 | ~p16) => (~p12 & ~p3))).
fof(premiss95, axiom, ~(~(p6 & ~p1) & ~(~p16 => ~p8)) | ((p16 & p15) & ~(~p20 | ~p3))
    | (~(p7 => p20) | ~(p5 => p17))).
fof(premiss96, axiom, ~(~(~p19 => p10) & ~(~p1 & ~p9)) | ~((~p15 => ~p4) & ~(p12 & p9))
    | (~(~p1 => ~p9) | ~(p3 | ~p4))).
fof(premiss97, axiom, (~(p3 & p7) & (p17 & ~p10)) | (~(p10 & ~p1) => ~(~p7 => ~p17))
    | ((~p5 & ~p5) & ~(~p4 => ~p5))).
fof(premiss98, axiom, (~(~p13 => ~p4) => ~(p20 & p4)) | ~((p14 | p4) => ~(p8 & p10))
    | ~(~(~p11 & ~p11) => (p4 & ~p10))).
fof(premiss99, axiom, ((~p4 => p5) => (~p1 => p14)) | ~((~p5 | ~p13) => ~(p3 | p13))
    | (~(p8 & ~p3) => ~(p3 & ~p19))).
fof(premiss100, axiom, ((p8 & p11) | ~(~p5 | ~p8)) | ~((p1 | ~p8) & (p4 => ~p8))
    | (~(p19 => p13) & (p14 => p15))).
fof(premiss101, axiom, ~((p16 => ~p13) => ~(p9 => p3)) | (~(p1 & ~p10) => ~(p5 => ~p18))
    | ~(~(~p3 => p12) | ~(p3 => p18))).
fof(premiss102, axiom, (~(p1 => p19) => ~(p6 | p12)) | ~(~(~p16 | ~p4) | ~(p11 & ~p11))
    | ((p6 | ~p3) | ~(~p11 | p6))).
fof(premiss103, axiom, (~(p17 | ~p3) | ~(p7 & ~p7)) | ~((p2 & ~p4) | ~(~p3 => ~p4))
    | (~(~p14 => ~p12) | (~p6 => ~p9))).
fof(premiss104, axiom, ((~p12 => ~p3) | (p2 | p12)) | ((p5 & ~p14) | (~p15 => p15))
    | ~((p1 | p9) => ~(~p20 | ~p5))).
fof(premiss105, axiom, ~(~(p16 => p15) | (p9 | ~p16)) | ~(~(~p1 & p16) | ~(p8 => p20))
    | (~(p15 => p5) & ~(~p16 => p19))).
fof(premiss106, axiom, ~((~p17 | ~p11) | ~(~p9 & p19)) | ~((~p4 => ~p13) => (~p7 => p15))
    | ~((~p17 & p19) => (~p3 => ~p20))).
fof(premiss107, axiom, (~(~p10 & p12) & (p16 & p5)) | ((p4 => p20) | (p5 => ~p12))
    | ((~p11 & p19) | (~p12 => ~p13))).
fof(premiss108, axiom, ((p13 | p2) => (p17 => ~p13)) | ~(~(~p11 => ~p8) & ~(~p15 => p10))
    | ~((~p9 & p19) & ~(~p11 & p14))).
fof(premiss109, axiom, ~((~p13 & ~p5) & ~(p13 | p10)) | (~(~p19 => ~p4) => (p5 => p6))
    | ~(~(~p14 => p19) | (~p5 => ~p10))).
fof(premiss110, axiom, ~((p18 & p11) & (~p14 => p18)) | ((p16 & ~p13) & ~(p18 => p1))
    | ~((p8 | p1) & (p9 & ~p18))).
fof(premiss111, axiom, ((p9 | p13) & ~(~p12 | p11)) | ((~p18 => p1) => (~p18 | p11))
    | ~(~(p1 => ~p14) | (~p19 | ~p14))).
fof(premiss112, axiom, ~((p2 & ~p16) | (p19 => ~p15)) | ~((p15 | ~p19) & ~(p11 & p2))
    | ((p16 | ~p9) => ~(~p9 => p19))).
fof(premiss113, axiom, ~((~p9 & ~p3) | (p16 | p18)) | ~(~(~p5 | p14) | (~p6 & p6))
    | ~(~(p3 & p11) | (p17 & p15))).
fof(premiss114, axiom, ~((p3 | ~p6) & ~(~p19 | ~p12)) | ~(~(p7 & p13) => (~p12 | p3))
    | ~((p15 | p16) => (~p6 | ~p2))).
fof(premiss115, axiom, ~(~(p10 => ~p11) | ~(~p19 & p12)) | ((p5 | p15) | ~(p1 & p14))
    | (~(~p11 | p14) | (p9 | p3))).
fof(premiss116, axiom, ~(~(~p6 | ~p20) => ~(p3 | p12)) | (~(p9 | p2) => (~p12 | p13))
    | (~(p13 & ~p16) => (~p9 & p10))).
fof(premiss117, axiom, ~((p6 => ~p5) | ~(p16 & p14)) | (~(p14 & ~p10) & ~(~p4 & ~p5))
    | ~((p9 => p2) => ~(~p16 => p6))).
fof(premiss118, axiom, ~((p8 & p6) | (~p6 | ~p12)) | ~((p1 & p15) => (~p14 & ~p18))
    | (~(~p16 => p11) & (~p7 | ~p10))).
fof(premiss119, axiom, ~(~(p10 & ~p12) => ~(p15 | p4)) | ~(~(p7 => ~p13) => ~(~p14 => p14))
    | (~(~p1 => p13) & ~(~p1 & p1))).
fof(premiss120, axiom, (~(~p13 | p19) | ~(~p9 & p8)) | (~(~p1 | ~p15) | (p17 => ~p13))
    | ~((~p17 | ~p12) | ~(~p12 => ~p9))).
fof(premiss121, axiom, ((p17 | ~p11) | (~p9 & ~p15)) | (~(p1 | p4) => (p12 | ~p19))
    | (~(~p9 & ~p5) & ~(~p14 | p7))).
fof(premiss122, axiom, ~(~(p3 & p13) => ~(p19 => p4)) | (~(p5 | ~p17) & (p6 | p6))
    | (~(p19 & p6) & (~p7 | p11))).
fof(premiss123, axiom, (~(p4 => p8) => ~(~p1 & ~p7)) | ~((~p5 & ~p6) => ~(p11 | ~p6))
    | ((~p11 & p3) | ~(p2 | p20))).
fof(premiss124, axiom, ~((~p14 | ~p5) => (~p16 | ~p18)) | ((~p15 | ~p4) => (~p5 | p1))
    | ~((~p8 | ~p16) & ~(~p19 | p20))).
fof(premiss125, axiom, ~(~(p18 => ~p13) => ~(p4 & ~p13)) | ~(~(p11 & ~p12) | ~(p7 & ~p9))
    | ~(~(p11 | p11) | ~(~p10 | p12))).
fof(premiss126, axiom, ~((p1 => p20) => (~p9 | ~p1)) | ~(~(p19 | ~p13) & (~p20 => ~p5))
    | (~(~p18 & p9) => ~(~p2 | ~p14))).
fof(premiss127, axiom, ~(~(~p11 & ~p16) => ~(~p5 => p6)) | ~(~(p12 => ~p1) | ~(p1 & p13))
    | ~(~(~p9 & p6) & ~(~p9 => p9))).
fof(premiss128, axiom, ((p3 | ~p19) & (~p5 => ~p10)) | ((~p12 | p16) | (~p10 & ~p10))
    | ~((~p19 => ~p2) & (~p2 => p14))).
fof(premiss129, axiom, ~((~p7 => p5) & (~p7 => p20)) | (~(~p8 => p17) => (p13 | p6))
    | ~((p10 & p19) | ~(~p11 => ~p1))).
