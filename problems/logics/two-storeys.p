% Problem : Two storeys of consistency explode in C2, but not in C3.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : Theorem
% Status (mci) : Theorem
% Status (c2) : Theorem
% Status (c3) : CounterSatisfiable

tff(premiss1, axiom, ({$$consistent} @ (p))).
tff(premiss2, axiom, ({$$consistent} @ (({$$consistent} @ (p))))).
tff(premiss3, axiom, p).
tff(premiss4, axiom, ~p).
tff(goal, conjecture, q).
