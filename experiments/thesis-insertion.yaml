name: thesis-insertion
description: The thesis's initial solutions (Table 4.5, Appendix A), with and without pruning
instances:
  files: ["homberger-200/*_2_*.txt"]
  customers: 100
problem: thesis
algorithms:
  - {use: insertion, label: pruned, params: {pruning: true}}
  - {use: insertion, label: unpruned, params: {pruning: false}}
replications: 10 # The heuristic is deterministic. As in §4.3, these only serve to time it.
seed: 1
