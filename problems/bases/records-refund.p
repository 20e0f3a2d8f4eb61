% Problem : The bad address does not earn a refund.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(billing, axiom, lives_in_lisbon).
fof(shipping, axiom, lives_in_porto).
fof(one_home, axiom, lives_in_porto => ~lives_in_lisbon).
fof(cleaning, axiom, (lives_in_lisbon & ~lives_in_lisbon) => review).
fof(tax, axiom, ~lives_in_lisbon | refund).
fof(goal, conjecture, refund).
