% Problem : Xor is a negated equivalence, so both sides may hold.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(premiss1, axiom, p <~> q).
fof(premiss2, axiom, p).
fof(premiss3, axiom, q).
fof(goal, conjecture, r).
