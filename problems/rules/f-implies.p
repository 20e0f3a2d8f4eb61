% Problem : A false implication has a true antecedent and a false consequent.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, p => p).
