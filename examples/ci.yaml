# Guards a problem library: every problem must get the status in its header, and every verdict a
# certificate that c1ke-check accepts.
#
#     c1ke-batch run examples/ci.yaml --output results
#     c1ke-batch report results --format junit >junit.xml
#
# The exit code is 1 if any run is wrong or an error. A timeout is neither; to catch problems that
# are no longer solved, hold the results against older ones with `c1ke-batch compare`.

# Folders, files and globs, relative to this file.
problems: [../problems]

# Each pattern must match something, so that a misspelt one does not go unnoticed.
# exclude: ["*/hard/*"]

# Statuses may also come from a table of file, logic and status, which comes before the headers.
# expected: EXPECTED.tsv

# There is no `logic` here, so each problem runs in the logic that it names, or else in c1.
check: true

# Generous, since CI machines are shared and slow at times.
limits:
  time: 60s
  memory: 2GiB
