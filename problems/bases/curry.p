% Problem : Curry's paradox needs no negation, so C1 does not tame it.
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(sentence, axiom, c <=> (c => moon_is_cheese)).
fof(goal, conjecture, moon_is_cheese).
