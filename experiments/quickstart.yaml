name: quickstart
description: Three crossovers and two other solvers on generated instances; needs no files
instances:
  generate: {customers: 50, count: 2} # two of each of Solomon's six classes
problem: thesis
algorithms:
  - use: genetic
    params: {population: 50, generations: 60}
    grid:
      crossover: [eer, mx-angle, pmx]
  - use: tabu
    params: {rounds: 20}
  - use: ruin-recreate
    params: {iterations: 5000}
replications: 3
seed: 1
