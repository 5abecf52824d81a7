name: thesis-tabu
description: The thesis's tabu search (Figure 5.1, Appendix B)
instances:
  files: ["homberger-200/*_2_*.txt"]
  customers: 100
problem: thesis
algorithms:
  - use: tabu
    params: {starts: 10, rounds: 100}
replications: 4
seed: 1
