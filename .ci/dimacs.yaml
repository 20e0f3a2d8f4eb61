# .ci/run puts this beside the outside corpus.
problems: [corpus/dimacs]
expected: corpus/EXPECTED.tsv
logic: cpl
check: true
provers:
  - name: c1ke
    args: [--step-limit, "5000000"]
