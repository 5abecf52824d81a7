name: thesis-crossovers
description: The thesis's comparison of six crossovers (Table 6.3, Figure 6.3, Appendix C)
instances:
  files:
    - homberger-200/c1_2_8.txt
    - homberger-200/c2_2_3.txt
    - homberger-200/r1_2_1.txt
    - homberger-200/r2_2_5.txt
    - homberger-200/rc1_2_8.txt
    - homberger-200/rc2_2_8.txt
  customers: 100
problem: thesis
algorithms:
  - use: genetic
    label: "{crossover}"
    params: {population: 100, generations: 200}
    grid:
      crossover: [eer, mx-latest, mx-earliest, mx-twc, mx-angle, pmx]
replications: 4
seed: 1
