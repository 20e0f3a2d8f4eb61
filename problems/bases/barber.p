% Problem : The village barber shaves himself just if he does not.
% Status (c1) : Satisfiable
% Status (cpl) : Unsatisfiable

fof(rule, axiom, shaves_himself <=> ~shaves_himself).
fof(trade, axiom, barber).
