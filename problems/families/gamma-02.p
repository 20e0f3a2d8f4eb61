% Problem : A ladder of cases, hard without lemmas.
% Source : c1ke-gen gamma 2
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, a1 | b1).
fof(premiss2, axiom, a1 => (a2 | b2)).
fof(premiss3, axiom, b1 => (a2 | b2)).
fof(premiss4, axiom, a2 => (a3 | b3)).
fof(premiss5, axiom, b2 => (a3 | b3)).
fof(goal, conjecture, a3 | b3).
