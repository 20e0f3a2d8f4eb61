% Problem : A double negation can be dropped in da Costa's logics, but not in mbC or mCi.
% Status (c1) : Theorem
% Status (cpl) : Theorem
% Status (mbc) : CounterSatisfiable
% Status (mci) : CounterSatisfiable
% Status (c2) : Theorem
% Status (c3) : Theorem

tff(premiss1, axiom, ~ ~p).
tff(goal, conjecture, p).
