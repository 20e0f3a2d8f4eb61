% Problem : Merged records disagree about an address, which goes to review.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(billing, axiom, lives_in_lisbon).
fof(shipping, axiom, lives_in_porto).
fof(one_home, axiom, lives_in_porto => ~lives_in_lisbon).
fof(cleaning, axiom, (lives_in_lisbon & ~lives_in_lisbon) => review).
fof(tax, axiom, ~lives_in_lisbon | refund).
fof(goal, conjecture, review & ~ ~(lives_in_lisbon & ~lives_in_lisbon)).
