% Problem : The law of non-contradiction says that p is consistent.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(goal, conjecture, ~(p & ~p)).
