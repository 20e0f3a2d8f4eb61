% Problem : The goal is taken as false; a prover that asserts its negation instead finds a model.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, p).
fof(goal, conjecture, p).
