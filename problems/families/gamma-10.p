% Problem : A ladder of cases, hard without lemmas.
% Source : c1ke-gen gamma 10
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
fof(premiss12, axiom, a6 => (a7 | b7)).
fof(premiss13, axiom, b6 => (a7 | b7)).
fof(premiss14, axiom, a7 => (a8 | b8)).
fof(premiss15, axiom, b7 => (a8 | b8)).
fof(premiss16, axiom, a8 => (a9 | b9)).
fof(premiss17, axiom, b8 => (a9 | b9)).
fof(premiss18, axiom, a9 => (a10 | b10)).
fof(premiss19, axiom, b9 => (a10 | b10)).
fof(premiss20, axiom, a10 => (a11 | b11)).
fof(premiss21, axiom, b10 => (a11 | b11)).
fof(goal, conjecture, a11 | b11).
