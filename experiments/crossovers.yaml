name: crossovers
description: Six crossovers on five of Homberger's instances, under the thesis's problem
instances:
  files: [homberger-200/c1_2_8.txt, "homberger-200/r*_2_1.txt"]
  customers: 100
problem: thesis
algorithms:
  - use: genetic
    params: {population: 100, generations: 200}
    grid:
      crossover: [eer, mx-latest, mx-earliest, mx-twc, mx-angle, pmx]
replications: 4
seed: 1
