% Problem : A ladder of cases, hard without lemmas.
% Source : c1ke-gen gamma 5
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(premiss1, axiom, a1 | b1).
fof(premiss2, axiom, a1 => (a2 | b2)).
fof(premiss3, axiom, b1 => (a2 | b2)).
fof(premiss4, axiom, a2 => (a3 | b3)).
fof(premiss5, axiom, b2 => (a3 | b3)).
fof(premiss6, axiom, a3 => (a4 | b4)).
fof(premiss7, axiom, b3 => (a4 | b4)).
fof(premiss8, axiom, a4 => (a5 | b5)).
fof(premiss9, axiom, b4 => (a5 | b5)).
fof(premiss10, axiom, a5 => (a6 | b6)).
fof(premiss11, axiom, b5 => (a6 | b6)).
fof(goal, conjecture, a6 | b6).
