% Problem : Random clauses over mostly consistent atoms.
% Source : c1ke-gen clauses 40 --seed 2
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
fof(premiss39, axiom, ~p24 | p31 | ~p14).
fof(premiss40, axiom, p30 | p14 | p23).
fof(premiss41, axiom, p38 | p9 | p16).
fof(premiss42, axiom, ~p2 | p16 | ~p37).
fof(premiss43, axiom, ~p22 | p1 | ~p35).
fof(premiss44, axiom, p11 | p36 | p12).
fof(premiss45, axiom, p37 | p32 | ~p1).
fof(premiss46, axiom, p34 | ~p40 | ~p8).
fof(premiss47, axiom, ~p19 | ~p13 | p24).
fof(premiss48, axiom, p24 | p17 | p36).
fof(premiss49, axiom, p37 | ~p1 | p24).
fof(premiss50, axiom, ~p24 | p10 | ~p22).
fof(premiss51, axiom, p28 | p18 | ~p22).
fof(premiss52, axiom, p33 | p7 | p13).
fof(premiss53, axiom, ~p39 | ~p31 | ~p13).
fof(premiss54, axiom, p16 | p19 | ~p23).
fof(premiss55, axiom, ~p6 | ~p28 | ~p15).
fof(premiss56, axiom, p13 | ~p27 | ~p1).
fof(premiss57, axiom, p29 | ~p16 | ~p24).
fof(premiss58, axiom, p31 | p40 | p25).
fof(premiss59, axiom, ~p17 | p36 | p11).
fof(premiss60, axiom, p19 | p17 | ~p37).
fof(premiss61, axiom, p14 | ~p4 | ~p22).
fof(premiss62, axiom, ~p12 | ~p39 | ~p27).
fof(premiss63, axiom, p15 | ~p1 | p28).
fof(premiss64, axiom, ~p9 | ~p3 | p8).
fof(premiss65, axiom, ~p39 | ~p6 | ~p14).
fof(premiss66, axiom, p33 | p3 | p19).
fof(premiss67, axiom, ~p29 | ~p30 | ~p17).
fof(premiss68, axiom, ~p37 | p24 | p12).
fof(premiss69, axiom, p6 | ~p11 | p7).
fof(premiss70, axiom, p29 | p10 | p31).
fof(premiss71, axiom, ~p6 | ~p14 | p36).
fof(premiss72, axiom, p7 | ~p6 | ~p9).
fof(premiss73, axiom, p27 | ~p28 | ~p26).
fof(premiss74, axiom, ~p13 | p27 | ~p11).
fof(premiss75, axiom, p26 | ~p32 | ~p13).
fof(premiss76, axiom, ~p16 | ~p18 | ~p2).
fof(premiss77, axiom, ~p3 | p24 | p15).
fof(premiss78, axiom, ~p11 | ~p14 | ~p36).
fof(premiss79, axiom, ~p31 | p4 | p14).
fof(premiss80, axiom, p36 | p33 | ~p15).
fof(premiss81, axiom, ~p5 | p11 | p33).
fof(premiss82, axiom, p26 | ~p23 | p37).
fof(premiss83, axiom, p34 | p12 | ~p19).
fof(premiss84, axiom, p11 | p38 | ~p13).
fof(premiss85, axiom, p29 | ~p16 | p31).
fof(premiss86, axiom, ~p12 | ~p29 | ~p20).
fof(premiss87, axiom, p14 | p3 | p10).
fof(premiss88, axiom, p40 | p3 | ~p39).
fof(premiss89, axiom, ~p33 | p19 | p23).
fof(premiss90, axiom, p21 | ~p18 | ~p39).
fof(premiss91, axiom, p11 | p6 | p33).
fof(premiss92, axiom, p22 | ~p12 | p5).
fof(premiss93, axiom, p18 | p1 | ~p16).
fof(premiss94, axiom, p24 | ~p22 | p39).
fof(premiss95, axiom, ~p29 | ~p9 | p33).
fof(premiss96, axiom, p30 | p16 | p34).
fof(premiss97, axiom, ~p1 | p36 | p28).
fof(premiss98, axiom, p12 | ~p9 | ~p4).
fof(premiss99, axiom, ~p23 | p40 | p16).
fof(premiss100, axiom, p18 | ~p31 | ~p27).
fof(premiss101, axiom, p25 | p38 | ~p2).
fof(premiss102, axiom, p22 | ~p2 | ~p18).
fof(premiss103, axiom, p25 | p9 | ~p3).
fof(premiss104, axiom, p1 | ~p16 | ~p24).
fof(premiss105, axiom, ~p22 | p14 | ~p29).
fof(premiss106, axiom, ~p5 | ~p36 | p35).
fof(premiss107, axiom, p26 | p33 | p2).
fof(premiss108, axiom, p35 | ~p37 | ~p6).
fof(premiss109, axiom, ~p10 | ~p6 | ~p18).
fof(premiss110, axiom, p19 | ~p29 | ~p16).
fof(premiss111, axiom, p40 | ~p27 | ~p5).
fof(premiss112, axiom, p32 | ~p38 | ~p22).
fof(premiss113, axiom, p31 | ~p26 | ~p17).
fof(premiss114, axiom, p40 | p22 | ~p34).
fof(premiss115, axiom, p15 | ~p39 | ~p14).
fof(premiss116, axiom, ~p33 | ~p29 | p3).
fof(premiss117, axiom, p27 | ~p29 | ~p35).
fof(premiss118, axiom, ~p39 | ~p7 | p16).
fof(premiss119, axiom, p39 | p31 | p18).
fof(premiss120, axiom, ~p9 | p33 | ~p21).
fof(premiss121, axiom, p7 | p23 | ~p29).
fof(premiss122, axiom, ~p22 | ~p24 | p27).
fof(premiss123, axiom, ~p36 | ~p8 | p7).
fof(premiss124, axiom, ~p8 | p35 | p24).
fof(premiss125, axiom, p25 | p3 | ~p8).
fof(premiss126, axiom, p19 | p18 | p22).
fof(premiss127, axiom, p34 | p16 | p3).
fof(premiss128, axiom, ~p37 | ~p35 | ~p31).
fof(premiss129, axiom, ~p3 | p11 | ~p1).
fof(premiss130, axiom, ~p5 | p10 | p15).
fof(premiss131, axiom, p15 | ~p14 | p25).
fof(premiss132, axiom, ~p31 | ~p2 | p27).
fof(premiss133, axiom, p26 | p33 | ~p12).
fof(premiss134, axiom, ~p39 | ~p35 | ~p33).
fof(premiss135, axiom, p35 | ~p14 | p21).
fof(premiss136, axiom, ~p31 | ~p3 | p34).
fof(premiss137, axiom, ~p5 | p36 | ~p16).
fof(premiss138, axiom, ~p12 | p30 | p19).
fof(premiss139, axiom, p25 | ~p31 | ~p18).
fof(premiss140, axiom, ~p14 | p6 | p22).
fof(premiss141, axiom, p29 | ~p40 | p28).
fof(premiss142, axiom, ~p36 | p28 | ~p2).
fof(premiss143, axiom, p30 | ~p36 | p33).
fof(premiss144, axiom, ~p25 | p1 | p15).
fof(premiss145, axiom, p40 | p10 | ~p32).
fof(premiss146, axiom, p22 | p11 | ~p16).
fof(premiss147, axiom, p8 | ~p16 | ~p23).
fof(premiss148, axiom, ~p7 | ~p30 | p19).
fof(premiss149, axiom, p34 | p13 | ~p26).
fof(premiss150, axiom, ~p25 | p19 | p29).
fof(premiss151, axiom, p14 | ~p15 | p25).
fof(premiss152, axiom, ~p34 | ~p29 | p4).
fof(premiss153, axiom, ~p32 | p35 | ~p28).
fof(premiss154, axiom, ~p33 | p13 | p25).
fof(premiss155, axiom, p38 | ~p25 | p37).
fof(premiss156, axiom, ~p34 | p30 | p38).
fof(premiss157, axiom, ~p26 | ~p5 | ~p13).
fof(premiss158, axiom, p7 | ~p37 | ~p27).
fof(premiss159, axiom, p30 | ~p39 | p8).
fof(premiss160, axiom, p31 | p12 | p35).
fof(premiss161, axiom, ~p8 | ~p16 | ~p5).
fof(premiss162, axiom, ~p26 | p7 | ~p19).
fof(premiss163, axiom, p5 | ~p31 | ~p3).
fof(premiss164, axiom, ~p24 | ~p16 | p12).
fof(premiss165, axiom, ~p13 | p7 | ~p33).
fof(premiss166, axiom, ~p2 | ~p37 | p38).
fof(premiss167, axiom, p8 | ~p18 | p25).
fof(premiss168, axiom, ~p26 | p15 | p22).
fof(premiss169, axiom, ~p5 | p26 | ~p34).
fof(premiss170, axiom, ~p37 | ~p36 | ~p38).
fof(premiss171, axiom, ~p27 | ~p15 | p2).
fof(premiss172, axiom, ~p29 | ~p28 | ~p34).
fof(premiss173, axiom, p20 | p15 | p38).
fof(premiss174, axiom, ~p37 | p28 | ~p18).
fof(premiss175, axiom, ~p9 | ~p17 | p19).
fof(premiss176, axiom, p33 | ~p16 | p39).
fof(premiss177, axiom, p38 | ~p3 | p40).
fof(premiss178, axiom, p19 | p13 | p29).
fof(premiss179, axiom, p39 | p13 | p36).
fof(premiss180, axiom, p25 | ~p7 | p34).
fof(premiss181, axiom, ~p9 | p5 | p26).
fof(premiss182, axiom, p18 | ~p11 | p30).
fof(premiss183, axiom, p34 | p22 | p28).
fof(premiss184, axiom, p31 | p28 | ~p35).
fof(premiss185, axiom, p17 | p30 | p20).
fof(premiss186, axiom, ~p27 | ~p19 | ~p8).
fof(premiss187, axiom, p35 | ~p20 | ~p18).
fof(premiss188, axiom, ~p39 | ~p25 | ~p28).
fof(premiss189, axiom, ~p15 | p16 | ~p34).
fof(premiss190, axiom, p3 | p32 | ~p10).
fof(premiss191, axiom, ~p6 | ~p31 | ~p15).
fof(premiss192, axiom, ~p33 | p2 | ~p16).
fof(premiss193, axiom, p10 | p13 | p39).
fof(premiss194, axiom, p18 | ~p20 | p38).
fof(premiss195, axiom, ~p22 | ~p33 | p28).
fof(premiss196, axiom, ~p10 | ~p5 | ~p27).
fof(premiss197, axiom, p2 | ~p8 | ~p24).
fof(premiss198, axiom, ~p19 | ~p13 | p6).
fof(premiss199, axiom, ~p24 | p7 | p39).
fof(premiss200, axiom, p1 | ~p20 | p10).
fof(premiss201, axiom, p27 | p34 | p2).
fof(premiss202, axiom, ~p27 | ~p24 | p1).
fof(premiss203, axiom, p13 | p24 | p21).
fof(premiss204, axiom, ~p34 | p7 | p14).
fof(premiss205, axiom, ~p2 | p29 | p13).
fof(premiss206, axiom, ~p9 | ~p7 | ~p3).
fof(premiss207, axiom, p21 | ~p26 | ~p38).
fof(premiss208, axiom, p1 | ~p33 | ~p11).
fof(premiss209, axiom, ~p17 | p16 | p34).
fof(premiss210, axiom, p35 | p36 | ~p34).
fof(premiss211, axiom, ~p5 | p33 | ~p29).
fof(premiss212, axiom, ~p1 | ~p35 | p12).
fof(premiss213, axiom, p18 | ~p36 | p34).
fof(premiss214, axiom, ~p23 | p40 | p37).
fof(premiss215, axiom, p40 | ~p30 | p4).
fof(premiss216, axiom, ~p5 | p10 | p16).
fof(premiss217, axiom, p33 | p39 | ~p3).
fof(premiss218, axiom, ~p24 | p5 | p12).
fof(premiss219, axiom, ~p17 | p3 | p2).
fof(premiss220, axiom, p6 | p35 | p14).
fof(premiss221, axiom, p24 | ~p12 | ~p25).
fof(premiss222, axiom, p26 | p24 | p12).
fof(premiss223, axiom, ~p9 | p38 | ~p31).
fof(premiss224, axiom, ~p7 | p3 | p37).
fof(premiss225, axiom, ~p2 | ~p32 | ~p17).
fof(premiss226, axiom, ~p36 | ~p19 | ~p31).
fof(premiss227, axiom, ~p11 | ~p2 | ~p16).
fof(premiss228, axiom, p39 | p28 | p25).
