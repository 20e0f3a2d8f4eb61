% Problem : One storey of consistency explodes up to C1, but not in C2.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : Theorem
% Status (mci) : Theorem
% Status (c2) : CounterSatisfiable
% Status (c3) : CounterSatisfiable

tff(premiss1, axiom, ({$$consistent} @ (p))).
tff(premiss2, axiom, p).
tff(premiss3, axiom, ~p).
tff(goal, conjecture, q).
