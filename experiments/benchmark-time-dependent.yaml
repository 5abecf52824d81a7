# About 7 minutes on two cores. Of 25 customers, one instance of each class; of
# 100, every instance whose optimum is proven.
name: benchmark-time-dependent
description: ruin-recreate against the proven optima of time-dependent instances
instances:
  - files: ["time-dependent/{C104,C204,R108,R208,RC104,RC204}_25.json"]
  - files:
      - "time-dependent/C{101,102,103,105,106,107,108,109,201,205,206,207,208}_100.json"
      - "time-dependent/{R101,R102,R103,R105,R106,R109,R111,R201,RC201}_100.json"
algorithms:
  - use: ruin-recreate
replications: 3
seed: 1
budget: {seconds: 10}
