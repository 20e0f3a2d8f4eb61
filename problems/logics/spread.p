% Problem : Consistency spreads in C1, but not in mbC, mCi or C2.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : CounterSatisfiable
% Status (mci) : CounterSatisfiable
% Status (c2) : CounterSatisfiable
% Status (c3) : CounterSatisfiable

tff(premiss1, axiom, ({$$consistent} @ (p))).
tff(premiss2, axiom, ({$$consistent} @ (q))).
tff(goal, conjecture, ({$$consistent} @ (p & q))).
