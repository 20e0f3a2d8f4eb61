% Problem : Nested equivalences with each atom twice.
% Source : c1ke-gen urquhart 6
% Status (c1) : Theorem
% Status (cpl) : Theorem

fof(goal, conjecture, (p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=> (p6
    <=> (p1 <=> (p2 <=> (p3 <=> (p4 <=> (p5 <=> p6)))))))))))).
