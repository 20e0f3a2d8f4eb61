% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 40 --seed 3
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
fof(premiss39, axiom, ~p5 | p25 | ~p9).
fof(premiss40, axiom, ~p6 | ~p20 | ~p28).
fof(premiss41, axiom, p20 | ~p29 | p13).
fof(premiss42, axiom, ~p7 | ~p33 | p27).
fof(premiss43, axiom, ~p25 | p9 | ~p26).
fof(premiss44, axiom, ~p28 | ~p8 | p18).
fof(premiss45, axiom, ~p19 | p16 | ~p7).
fof(premiss46, axiom, ~p29 | ~p13 | p36).
fof(premiss47, axiom, p22 | ~p28 | p17).
fof(premiss48, axiom, ~p6 | p24 | p14).
fof(premiss49, axiom, p36 | p21 | p29).
fof(premiss50, axiom, p13 | p23 | p14).
fof(premiss51, axiom, p21 | ~p16 | p33).
fof(premiss52, axiom, p13 | ~p29 | ~p1).
fof(premiss53, axiom, p16 | ~p39 | p30).
fof(premiss54, axiom, ~p38 | ~p16 | ~p17).
fof(premiss55, axiom, ~p4 | ~p13 | ~p14).
fof(premiss56, axiom, p40 | p18 | p27).
fof(premiss57, axiom, p15 | p9 | ~p11).
fof(premiss58, axiom, p2 | ~p26 | p39).
fof(premiss59, axiom, p15 | ~p20 | ~p21).
fof(premiss60, axiom, ~p22 | ~p35 | ~p2).
fof(premiss61, axiom, p31 | ~p15 | p14).
fof(premiss62, axiom, p35 | ~p29 | p3).
fof(premiss63, axiom, ~p38 | p35 | ~p3).
fof(premiss64, axiom, ~p12 | ~p7 | ~p38).
fof(premiss65, axiom, ~p37 | p13 | p34).
fof(premiss66, axiom, p7 | p12 | p4).
fof(premiss67, axiom, p2 | ~p18 | p16).
fof(premiss68, axiom, ~p4 | ~p5 | p27).
fof(premiss69, axiom, p34 | ~p18 | ~p3).
fof(premiss70, axiom, p31 | ~p6 | p13).
fof(premiss71, axiom, p8 | p26 | p25).
fof(premiss72, axiom, ~p29 | ~p23 | p15).
fof(premiss73, axiom, p37 | ~p21 | p7).
fof(premiss74, axiom, p26 | ~p10 | ~p28).
fof(premiss75, axiom, p26 | ~p39 | ~p37).
fof(premiss76, axiom, p25 | p1 | ~p38).
fof(premiss77, axiom, ~p17 | p18 | p25).
fof(premiss78, axiom, p10 | p13 | ~p3).
fof(premiss79, axiom, ~p38 | p26 | p31).
fof(premiss80, axiom, p24 | p30 | ~p34).
fof(premiss81, axiom, ~p39 | p8 | p38).
fof(premiss82, axiom, p31 | p7 | p21).
fof(premiss83, axiom, ~p21 | ~p22 | p3).
fof(premiss84, axiom, p35 | ~p33 | ~p18).
fof(premiss85, axiom, ~p9 | p15 | p6).
fof(premiss86, axiom, p15 | ~p13 | p31).
fof(premiss87, axiom, p3 | p25 | p40).
fof(premiss88, axiom, ~p8 | ~p6 | ~p30).
fof(premiss89, axiom, p31 | ~p3 | ~p19).
fof(premiss90, axiom, ~p37 | p12 | p40).
fof(premiss91, axiom, ~p27 | ~p6 | p39).
fof(premiss92, axiom, p6 | p12 | p32).
fof(premiss93, axiom, ~p32 | ~p16 | p27).
fof(premiss94, axiom, p26 | p18 | p3).
fof(premiss95, axiom, p23 | p31 | ~p20).
fof(premiss96, axiom, p5 | p31 | ~p1).
fof(premiss97, axiom, ~p24 | p11 | ~p38).
fof(premiss98, axiom, p21 | ~p19 | ~p34).
fof(premiss99, axiom, ~p28 | p31 | ~p36).
fof(premiss100, axiom, p8 | ~p17 | p28).
fof(premiss101, axiom, p13 | ~p1 | ~p22).
fof(premiss102, axiom, ~p30 | p14 | p24).
fof(premiss103, axiom, p39 | ~p37 | ~p8).
fof(premiss104, axiom, p40 | ~p36 | ~p10).
fof(premiss105, axiom, p6 | ~p35 | p22).
fof(premiss106, axiom, p28 | ~p22 | ~p11).
fof(premiss107, axiom, p25 | ~p13 | p14).
fof(premiss108, axiom, p1 | ~p40 | p38).
fof(premiss109, axiom, p7 | ~p9 | p31).
fof(premiss110, axiom, ~p2 | p39 | p6).
fof(premiss111, axiom, p11 | ~p13 | ~p1).
fof(premiss112, axiom, p30 | p35 | p32).
fof(premiss113, axiom, p19 | p25 | ~p35).
fof(premiss114, axiom, p31 | ~p2 | ~p13).
fof(premiss115, axiom, ~p34 | ~p14 | ~p2).
fof(premiss116, axiom, p9 | ~p30 | p4).
fof(premiss117, axiom, p15 | ~p40 | ~p33).
fof(premiss118, axiom, ~p40 | ~p26 | ~p5).
fof(premiss119, axiom, ~p39 | ~p2 | ~p12).
fof(premiss120, axiom, p23 | p6 | p20).
fof(premiss121, axiom, p3 | ~p20 | p32).
fof(premiss122, axiom, p21 | ~p27 | ~p31).
fof(premiss123, axiom, p26 | p1 | p32).
fof(premiss124, axiom, ~p36 | p25 | p3).
fof(premiss125, axiom, p15 | p20 | p33).
fof(premiss126, axiom, ~p33 | ~p5 | ~p24).
fof(premiss127, axiom, p10 | p33 | p23).
fof(premiss128, axiom, ~p2 | ~p38 | p25).
fof(premiss129, axiom, p19 | p11 | ~p21).
fof(premiss130, axiom, p24 | ~p8 | ~p25).
fof(premiss131, axiom, ~p14 | p8 | ~p37).
fof(premiss132, axiom, p5 | p12 | p24).
fof(premiss133, axiom, ~p18 | p13 | ~p14).
fof(premiss134, axiom, ~p14 | ~p13 | p21).
fof(premiss135, axiom, ~p13 | ~p37 | p2).
fof(premiss136, axiom, ~p1 | ~p10 | p32).
fof(premiss137, axiom, ~p27 | p37 | p25).
fof(premiss138, axiom, ~p9 | p18 | p32).
fof(premiss139, axiom, p21 | p24 | p6).
fof(premiss140, axiom, ~p23 | p9 | p36).
fof(premiss141, axiom, ~p15 | p4 | ~p31).
fof(premiss142, axiom, ~p19 | ~p32 | p40).
fof(premiss143, axiom, p18 | ~p24 | ~p9).
fof(premiss144, axiom, ~p4 | ~p26 | p29).
fof(premiss145, axiom, ~p14 | ~p11 | p21).
fof(premiss146, axiom, ~p6 | p40 | p39).
fof(premiss147, axiom, p37 | p10 | p6).
fof(premiss148, axiom, p3 | p7 | p32).
fof(premiss149, axiom, ~p5 | p34 | p18).
fof(premiss150, axiom, p9 | ~p8 | p34).
fof(premiss151, axiom, ~p27 | p6 | ~p13).
fof(premiss152, axiom, p22 | p26 | p2).
fof(premiss153, axiom, p30 | p5 | p24).
fof(premiss154, axiom, ~p39 | p35 | ~p27).
fof(premiss155, axiom, p34 | ~p10 | ~p24).
fof(premiss156, axiom, ~p6 | p4 | ~p38).
fof(premiss157, axiom, p39 | p2 | p12).
fof(premiss158, axiom, ~p23 | ~p19 | p6).
fof(premiss159, axiom, p23 | ~p1 | ~p31).
fof(premiss160, axiom, ~p11 | ~p40 | p3).
fof(premiss161, axiom, p25 | ~p22 | p33).
fof(premiss162, axiom, ~p10 | ~p20 | ~p26).
fof(premiss163, axiom, p7 | ~p5 | p11).
fof(premiss164, axiom, ~p23 | ~p14 | ~p11).
fof(premiss165, axiom, ~p14 | ~p26 | ~p17).
fof(premiss166, axiom, p39 | p28 | ~p24).
fof(premiss167, axiom, ~p15 | ~p34 | ~p13).
fof(premiss168, axiom, ~p26 | ~p2 | ~p10).
fof(premiss169, axiom, ~p19 | ~p38 | ~p9).
fof(premiss170, axiom, p37 | ~p24 | ~p16).
fof(premiss171, axiom, ~p11 | ~p31 | ~p23).
fof(premiss172, axiom, ~p27 | ~p19 | p32).
fof(premiss173, axiom, ~p8 | ~p32 | p10).
fof(premiss174, axiom, ~p9 | p37 | ~p35).
fof(premiss175, axiom, ~p8 | p35 | p32).
fof(premiss176, axiom, p19 | p26 | p27).
fof(premiss177, axiom, p12 | ~p40 | ~p18).
fof(premiss178, axiom, ~p30 | p38 | p26).
fof(premiss179, axiom, p29 | ~p13 | p20).
fof(premiss180, axiom, ~p30 | ~p8 | p24).
fof(premiss181, axiom, ~p12 | p40 | p29).
fof(premiss182, axiom, p10 | p33 | p7).
fof(premiss183, axiom, p24 | p5 | ~p27).
fof(premiss184, axiom, ~p12 | p35 | ~p31).
fof(premiss185, axiom, ~p40 | ~p15 | p6).
fof(premiss186, axiom, p37 | ~p7 | ~p30).
fof(premiss187, axiom, ~p30 | p39 | p5).
fof(premiss188, axiom, ~p11 | p33 | ~p1).
fof(premiss189, axiom, p31 | ~p5 | p36).
fof(premiss190, axiom, ~p17 | ~p12 | p34).
fof(premiss191, axiom, ~p31 | p33 | ~p14).
fof(premiss192, axiom, ~p7 | ~p17 | p25).
fof(premiss193, axiom, p18 | p22 | ~p40).
fof(premiss194, axiom, p9 | ~p14 | p20).
fof(premiss195, axiom, ~p19 | p14 | p11).
fof(premiss196, axiom, ~p10 | p37 | p5).
fof(premiss197, axiom, p38 | p25 | ~p15).
fof(premiss198, axiom, ~p37 | ~p3 | p14).
fof(premiss199, axiom, ~p8 | ~p20 | p14).
fof(premiss200, axiom, p31 | ~p6 | ~p28).
fof(premiss201, axiom, p26 | ~p3 | ~p5).
fof(premiss202, axiom, p27 | ~p5 | ~p4).
fof(premiss203, axiom, ~p24 | p3 | ~p22).
fof(premiss204, axiom, ~p23 | ~p14 | p24).
fof(premiss205, axiom, ~p25 | p20 | p30).
fof(premiss206, axiom, p12 | ~p27 | p8).
fof(premiss207, axiom, ~p23 | ~p18 | p7).
fof(premiss208, axiom, ~p10 | ~p30 | p21).
fof(premiss209, axiom, p4 | ~p33 | ~p11).
fof(premiss210, axiom, p26 | p6 | ~p27).
fof(premiss211, axiom, p19 | p9 | ~p32).
fof(premiss212, axiom, ~p15 | ~p29 | ~p22).
fof(premiss213, axiom, p20 | ~p24 | ~p27).
fof(premiss214, axiom, ~p31 | p12 | p17).
fof(premiss215, axiom, ~p20 | ~p15 | ~p38).
fof(premiss216, axiom, p35 | p34 | p5).
fof(premiss217, axiom, ~p34 | ~p27 | p37).
fof(premiss218, axiom, p5 | ~p20 | p12).
fof(premiss219, axiom, ~p18 | p1 | p3).
fof(premiss220, axiom, ~p23 | ~p11 | ~p10).
fof(premiss221, axiom, p19 | p30 | p16).
fof(premiss222, axiom, p27 | ~p11 | ~p7).
fof(premiss223, axiom, ~p2 | p7 | ~p9).
fof(premiss224, axiom, p6 | ~p20 | ~p24).
fof(premiss225, axiom, p25 | p4 | p3).
fof(premiss226, axiom, p33 | p17 | p6).
fof(premiss227, axiom, p4 | ~p13 | p19).
fof(premiss228, axiom, p15 | p10 | ~p13).
