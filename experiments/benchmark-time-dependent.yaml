# About 5 minutes on two cores. Each instance has a proven optimum, and none is tuned on.
name: benchmark-time-dependent
description: ruin-recreate against the proven optima of time-dependent instances
instances:
  - files: ["time-dependent/{C104,C204,R108,R208,RC104,RC204}_25.json"]
  - files: ["time-dependent/{C102,C103,C106,C107,C108,C109,C201,C206,C207,C208,R101,R103,R106,R111}_100.json"]
algorithms:
  - use: ruin-recreate
replications: 3
seed: 1
budget: {seconds: 10}
