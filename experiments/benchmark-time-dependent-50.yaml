# About 12 minutes on two cores. These are all the instances of 50 customers whose optimum
# is proven. The defaults were tuned on the second set, which were the hardest.
name: benchmark-time-dependent-50
description: ruin-recreate against the proven optima of time-dependent instances of 50 customers
instances:
  - files:
      - "time-dependent/C{101,102,103,104,105,106,107,108,109,201,202,203,205,206,207,208}_50.json"
      - "time-dependent/R{101,102,103,105,106,109,110,111,201}_50.json"
      - "time-dependent/RC{101,102,103,104,105,107,201,202,205,206}_50.json"
  - files: "time-dependent/{R104,R107,R108,R112,R202,R203,R205,R206,R209,R210,R211,RC207}_50.json"
algorithms:
  - use: ruin-recreate
replications: 3
budget: {seconds: 10}
