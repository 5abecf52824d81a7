# About 6 minutes on two cores.
name: benchmark-thesis
description: ruin-recreate at 2 s against the thesis's tabu search and genetic algorithm, on its 60 instances
instances:
  files: ["homberger-200/*_2_*.txt"]
problem: thesis
algorithms:
  - {use: ruin-recreate, budget: {seconds: 2}}
  - {use: tabu, params: {starts: 10, rounds: 100}}
  - use: genetic
    params: {population: 100, generations: 200}
    grid:
      crossover: [pmx, mx-angle]
replications: 3
seed: 1
