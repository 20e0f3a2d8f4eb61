% Problem : A patient with symptom n has disease k and not l.
% Source : Neto, Kaestner and Finger, Towards an efficient prover for the C1 paraconsistent logic
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% k, l and m are diseases; n and o are symptoms. A doctor gave the rules f1 to f5.

fof(f1, axiom, k => ~l).
fof(f2, axiom, l => ~k).
fof(f3, axiom, k => m).
fof(f4, axiom, n => k).
fof(f5, axiom, o => l).
fof(symptom_n, axiom, n).
fof(goal, conjecture, k & ~l).
