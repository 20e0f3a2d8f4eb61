% Problem : A part absorbs a disjunction that has it.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p & (p | q)) <=> p).
