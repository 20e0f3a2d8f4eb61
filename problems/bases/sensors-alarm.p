% Problem : Two sensors disagree about a valve, which calls for an inspection.
% Status (c1) : Theorem
% Status (cpl) : Theorem
%
% ~(A & ~A) says that A is consistent.

fof(first_sensor, axiom, valve_open).
fof(second_sensor, axiom, ~valve_open).
fof(upkeep, axiom, ~ ~(valve_open & ~valve_open) => inspect).
fof(flow, axiom, pump_on | tank_empty).
fof(gauge, axiom, ~tank_empty & ~(tank_empty & ~tank_empty)).
fof(safety, axiom, (tank_empty & valve_open) => shutdown).
fof(goal, conjecture, inspect).
