% Problem : The disagreement does not shut the plant down.
% Status (c1) : CounterSatisfiable
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(first_sensor, axiom, valve_open).
fof(second_sensor, axiom, ~valve_open).
fof(upkeep, axiom, ~ ~(valve_open & ~valve_open) => inspect).
fof(flow, axiom, pump_on | tank_empty).
fof(gauge, axiom, ~tank_empty & ~(tank_empty & ~tank_empty)).
fof(safety, axiom, (tank_empty & valve_open) => shutdown).
fof(goal, conjecture, shutdown).
