% Problem : Non-contradiction is consistency only where that is its definition.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : CounterSatisfiable
% Status (mci) : CounterSatisfiable
% Status (c2) : Theorem
% Status (c3) : Theorem

tff(premiss1, axiom, ~(p & ~p)).
tff(goal, conjecture, ({$$consistent} @ (p))).
