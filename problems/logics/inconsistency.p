% Problem : Inconsistency gives a contradiction, except in mbC.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : CounterSatisfiable
% Status (mci) : Theorem
% Status (c2) : Theorem
% Status (c3) : Theorem

tff(premiss1, axiom, ~({$$consistent} @ (p))).
tff(goal, conjecture, p & ~p).
