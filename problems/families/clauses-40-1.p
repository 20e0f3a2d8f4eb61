% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 40 --seed 1
% Status (c1) : Satisfiable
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
fof(premiss20, axiom, ~(p21 & ~p21)).
fof(premiss21, axiom, ~(p22 & ~p22)).
fof(premiss22, axiom, ~(p23 & ~p23)).
fof(premiss23, axiom, ~(p24 & ~p24)).
fof(premiss24, axiom, ~(p25 & ~p25)).
fof(premiss25, axiom, ~(p26 & ~p26)).
fof(premiss26, axiom, ~(p27 & ~p27)).
fof(premiss27, axiom, ~(p28 & ~p28)).
fof(premiss28, axiom, ~(p29 & ~p29)).
fof(premiss29, axiom, ~(p30 & ~p30)).
fof(premiss30, axiom, ~(p31 & ~p31)).
fof(premiss31, axiom, ~(p32 & ~p32)).
fof(premiss32, axiom, ~(p33 & ~p33)).
fof(premiss33, axiom, ~(p34 & ~p34)).
fof(premiss34, axiom, ~(p35 & ~p35)).
fof(premiss35, axiom, ~(p36 & ~p36)).
fof(premiss36, axiom, ~(p37 & ~p37)).
fof(premiss37, axiom, ~(p38 & ~p38)).
fof(premiss38, axiom, ~(p39 & ~p39)).
fof(premiss39, axiom, ~p23 | p39 | ~p18).
fof(premiss40, axiom, ~p36 | ~p12 | ~p17).
fof(premiss41, axiom, ~p19 | p18 | ~p26).
fof(premiss42, axiom, ~p28 | p3 | p20).
fof(premiss43, axiom, p12 | ~p21 | ~p2).
fof(premiss44, axiom, ~p24 | p16 | ~p11).
fof(premiss45, axiom, ~p22 | ~p33 | ~p35).
fof(premiss46, axiom, ~p10 | ~p35 | p13).
fof(premiss47, axiom, ~p36 | p13 | ~p14).
fof(premiss48, axiom, p16 | p25 | ~p39).
fof(premiss49, axiom, p22 | ~p31 | p29).
fof(premiss50, axiom, p2 | p23 | ~p7).
fof(premiss51, axiom, ~p39 | p23 | ~p25).
fof(premiss52, axiom, p33 | p26 | ~p17).
fof(premiss53, axiom, ~p28 | p31 | ~p8).
fof(premiss54, axiom, p32 | ~p4 | p24).
fof(premiss55, axiom, ~p35 | p1 | ~p30).
fof(premiss56, axiom, p27 | ~p19 | p26).
fof(premiss57, axiom, ~p34 | p16 | ~p26).
fof(premiss58, axiom, p8 | p40 | ~p19).
fof(premiss59, axiom, ~p28 | p39 | p9).
fof(premiss60, axiom, p4 | p10 | ~p21).
fof(premiss61, axiom, p4 | ~p2 | ~p16).
fof(premiss62, axiom, ~p30 | ~p22 | ~p10).
fof(premiss63, axiom, ~p22 | p11 | p21).
fof(premiss64, axiom, p33 | ~p12 | ~p7).
fof(premiss65, axiom, p1 | ~p29 | p12).
fof(premiss66, axiom, p35 | p16 | p18).
fof(premiss67, axiom, ~p1 | p14 | p5).
fof(premiss68, axiom, ~p37 | p13 | p5).
fof(premiss69, axiom, p28 | ~p34 | p12).
fof(premiss70, axiom, ~p13 | p35 | ~p7).
fof(premiss71, axiom, p4 | p15 | p6).
fof(premiss72, axiom, ~p18 | p3 | p40).
fof(premiss73, axiom, p7 | ~p9 | p26).
fof(premiss74, axiom, ~p30 | ~p2 | ~p4).
fof(premiss75, axiom, p14 | ~p25 | p37).
fof(premiss76, axiom, p16 | ~p14 | p30).
fof(premiss77, axiom, p26 | p13 | p8).
fof(premiss78, axiom, ~p19 | ~p6 | ~p39).
fof(premiss79, axiom, p17 | ~p22 | p18).
fof(premiss80, axiom, ~p37 | p9 | p34).
fof(premiss81, axiom, p15 | ~p20 | p30).
fof(premiss82, axiom, ~p18 | p14 | p2).
fof(premiss83, axiom, ~p11 | p20 | p14).
fof(premiss84, axiom, p32 | ~p31 | ~p24).
fof(premiss85, axiom, p19 | p22 | p14).
fof(premiss86, axiom, ~p18 | p6 | p3).
fof(premiss87, axiom, ~p19 | p13 | ~p39).
fof(premiss88, axiom, p16 | p29 | ~p21).
fof(premiss89, axiom, ~p20 | p15 | ~p30).
fof(premiss90, axiom, ~p28 | ~p4 | p17).
fof(premiss91, axiom, ~p34 | p7 | p9).
fof(premiss92, axiom, ~p34 | ~p32 | p40).
fof(premiss93, axiom, ~p29 | p30 | p5).
fof(premiss94, axiom, p18 | ~p35 | ~p24).
fof(premiss95, axiom, p1 | p3 | p33).
fof(premiss96, axiom, ~p22 | ~p28 | ~p2).
fof(premiss97, axiom, p25 | ~p19 | ~p27).
fof(premiss98, axiom, p19 | ~p16 | ~p12).
fof(premiss99, axiom, p20 | p38 | ~p33).
fof(premiss100, axiom, p9 | p22 | ~p13).
fof(premiss101, axiom, p27 | ~p19 | ~p28).
fof(premiss102, axiom, p20 | p15 | ~p17).
fof(premiss103, axiom, p1 | p28 | p4).
fof(premiss104, axiom, ~p36 | p17 | ~p24).
fof(premiss105, axiom, p12 | p31 | p35).
fof(premiss106, axiom, ~p17 | ~p36 | p35).
fof(premiss107, axiom, p13 | p17 | p5).
fof(premiss108, axiom, ~p11 | p38 | p10).
fof(premiss109, axiom, ~p23 | p32 | p3).
fof(premiss110, axiom, p9 | ~p35 | ~p40).
fof(premiss111, axiom, ~p11 | p5 | ~p17).
fof(premiss112, axiom, ~p36 | p7 | p10).
fof(premiss113, axiom, p39 | p23 | p9).
fof(premiss114, axiom, ~p11 | ~p9 | ~p38).
fof(premiss115, axiom, ~p5 | p16 | p14).
fof(premiss116, axiom, ~p24 | ~p16 | p27).
fof(premiss117, axiom, p40 | p22 | p7).
fof(premiss118, axiom, p20 | p19 | ~p8).
fof(premiss119, axiom, p13 | ~p8 | p32).
fof(premiss120, axiom, ~p33 | ~p40 | p26).
fof(premiss121, axiom, ~p29 | p23 | ~p33).
fof(premiss122, axiom, p27 | p23 | p16).
fof(premiss123, axiom, p27 | p2 | p40).
fof(premiss124, axiom, ~p32 | p30 | ~p23).
fof(premiss125, axiom, p10 | ~p2 | ~p30).
fof(premiss126, axiom, p38 | p15 | ~p23).
fof(premiss127, axiom, p33 | p28 | p30).
fof(premiss128, axiom, p10 | ~p31 | p8).
fof(premiss129, axiom, p4 | p2 | p32).
fof(premiss130, axiom, ~p27 | ~p17 | p8).
fof(premiss131, axiom, p14 | ~p26 | ~p17).
fof(premiss132, axiom, p26 | p1 | p17).
fof(premiss133, axiom, ~p40 | ~p15 | p35).
fof(premiss134, axiom, ~p33 | p7 | p26).
fof(premiss135, axiom, ~p2 | ~p28 | ~p23).
fof(premiss136, axiom, ~p10 | p30 | p6).
fof(premiss137, axiom, ~p25 | ~p13 | p37).
fof(premiss138, axiom, ~p28 | p29 | p6).
fof(premiss139, axiom, p12 | ~p8 | p38).
fof(premiss140, axiom, p38 | p35 | ~p23).
fof(premiss141, axiom, ~p7 | ~p19 | ~p10).
fof(premiss142, axiom, p18 | ~p12 | ~p29).
fof(premiss143, axiom, ~p11 | p39 | p25).
fof(premiss144, axiom, ~p17 | ~p25 | ~p21).
fof(premiss145, axiom, ~p15 | p7 | p5).
fof(premiss146, axiom, p2 | ~p5 | ~p30).
fof(premiss147, axiom, ~p23 | p27 | ~p14).
fof(premiss148, axiom, ~p38 | p6 | p15).
fof(premiss149, axiom, ~p22 | ~p8 | ~p16).
fof(premiss150, axiom, p23 | ~p25 | p16).
fof(premiss151, axiom, p1 | ~p11 | ~p2).
fof(premiss152, axiom, p13 | p37 | ~p7).
fof(premiss153, axiom, p29 | p11 | ~p36).
fof(premiss154, axiom, p25 | p3 | p23).
fof(premiss155, axiom, ~p14 | ~p39 | p36).
fof(premiss156, axiom, p27 | p11 | ~p26).
fof(premiss157, axiom, ~p20 | p16 | p36).
fof(premiss158, axiom, ~p11 | p26 | ~p25).
fof(premiss159, axiom, ~p31 | ~p17 | p1).
fof(premiss160, axiom, ~p23 | ~p10 | p27).
fof(premiss161, axiom, p32 | p17 | ~p15).
fof(premiss162, axiom, p36 | p6 | ~p29).
fof(premiss163, axiom, ~p33 | p15 | p28).
fof(premiss164, axiom, ~p9 | p22 | ~p37).
fof(premiss165, axiom, p20 | p2 | ~p31).
fof(premiss166, axiom, p13 | p17 | p12).
fof(premiss167, axiom, p29 | ~p3 | p31).
fof(premiss168, axiom, p39 | p29 | p37).
fof(premiss169, axiom, p7 | ~p26 | ~p11).
fof(premiss170, axiom, ~p15 | ~p10 | ~p37).
fof(premiss171, axiom, ~p29 | p16 | p19).
fof(premiss172, axiom, p4 | ~p27 | ~p12).
fof(premiss173, axiom, ~p11 | ~p17 | p34).
fof(premiss174, axiom, p19 | ~p22 | p10).
fof(premiss175, axiom, p16 | ~p40 | ~p4).
fof(premiss176, axiom, ~p38 | p37 | p29).
fof(premiss177, axiom, p14 | p35 | ~p1).
fof(premiss178, axiom, ~p32 | p16 | ~p25).
fof(premiss179, axiom, p17 | p24 | p4).
fof(premiss180, axiom, ~p23 | p36 | p22).
fof(premiss181, axiom, p19 | ~p7 | p8).
fof(premiss182, axiom, ~p32 | p6 | p22).
fof(premiss183, axiom, p8 | p15 | p7).
fof(premiss184, axiom, p18 | p6 | ~p27).
fof(premiss185, axiom, p40 | p1 | p31).
fof(premiss186, axiom, p20 | ~p36 | p3).
fof(premiss187, axiom, ~p21 | ~p34 | p38).
fof(premiss188, axiom, ~p21 | ~p29 | p19).
fof(premiss189, axiom, p4 | p40 | p12).
fof(premiss190, axiom, p6 | p17 | p29).
fof(premiss191, axiom, p37 | ~p15 | ~p2).
fof(premiss192, axiom, ~p24 | p9 | p16).
fof(premiss193, axiom, p18 | p36 | p16).
fof(premiss194, axiom, ~p37 | p9 | ~p19).
fof(premiss195, axiom, ~p12 | ~p34 | ~p9).
fof(premiss196, axiom, p17 | p35 | p20).
fof(premiss197, axiom, p27 | ~p35 | ~p26).
fof(premiss198, axiom, p16 | ~p1 | p10).
fof(premiss199, axiom, ~p25 | ~p29 | p4).
fof(premiss200, axiom, p37 | ~p18 | ~p40).
fof(premiss201, axiom, p38 | p13 | ~p15).
fof(premiss202, axiom, p24 | p32 | ~p33).
fof(premiss203, axiom, ~p33 | p12 | p37).
fof(premiss204, axiom, p6 | p9 | ~p2).
fof(premiss205, axiom, p23 | ~p13 | ~p4).
fof(premiss206, axiom, ~p21 | ~p32 | p24).
fof(premiss207, axiom, ~p26 | p25 | ~p3).
fof(premiss208, axiom, ~p7 | ~p5 | ~p18).
fof(premiss209, axiom, ~p14 | p13 | ~p37).
fof(premiss210, axiom, p11 | ~p5 | ~p7).
fof(premiss211, axiom, ~p26 | p7 | ~p28).
fof(premiss212, axiom, ~p20 | ~p21 | p8).
fof(premiss213, axiom, p25 | ~p8 | ~p29).
fof(premiss214, axiom, p38 | p32 | p28).
fof(premiss215, axiom, p14 | p33 | p17).
fof(premiss216, axiom, p8 | ~p2 | p5).
fof(premiss217, axiom, ~p32 | p26 | ~p35).
fof(premiss218, axiom, ~p9 | ~p37 | ~p11).
fof(premiss219, axiom, ~p14 | p13 | p12).
fof(premiss220, axiom, ~p39 | ~p7 | ~p11).
fof(premiss221, axiom, ~p12 | ~p16 | p14).
fof(premiss222, axiom, ~p33 | ~p15 | ~p35).
fof(premiss223, axiom, ~p20 | p38 | p17).
fof(premiss224, axiom, ~p13 | p24 | p36).
fof(premiss225, axiom, p3 | p6 | p12).
fof(premiss226, axiom, ~p32 | ~p38 | p27).
fof(premiss227, axiom, p15 | ~p31 | ~p32).
fof(premiss228, axiom, p10 | p14 | p22).
