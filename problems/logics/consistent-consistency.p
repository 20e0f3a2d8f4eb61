% Problem : Consistency is consistent in mCi and C1, but not in mbC or C2.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : CounterSatisfiable
% Status (mci) : Theorem
% Status (c2) : CounterSatisfiable
% Status (c3) : CounterSatisfiable

tff(goal, conjecture, ({$$consistent} @ (({$$consistent} @ (p))))).
