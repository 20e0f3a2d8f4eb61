% Problem : Three storeys of consistency explode in C3.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : Theorem
% Status (mci) : Theorem
% Status (c2) : Theorem
% Status (c3) : Theorem

tff(premiss1, axiom, ({$$consistent} @ (p))).
tff(premiss2, axiom, ({$$consistent} @ (({$$consistent} @ (p))))).
tff(premiss3, axiom, ({$$consistent} @ (({$$consistent} @ (({$$consistent} @ (p))))))).
tff(premiss4, axiom, p).
tff(premiss5, axiom, ~p).
tff(goal, conjecture, q).
