% Problem : The conflict does not turn back on his being a Quaker.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem

fof(quakers, axiom, quaker => pacifist).
fof(republicans, axiom, republican => ~pacifist).
fof(faith, axiom, quaker).
fof(party, axiom, republican).
fof(goal, conjecture, ~quaker).
