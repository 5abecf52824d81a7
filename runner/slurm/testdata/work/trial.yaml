name: trial
instances:
  generate: {classes: [r2], customers: 2}
algorithms:
  - use: command
    params:
      run: [sh, "{spec_dir}/solver.sh", "{solution}"]
replications: 8
slurm: {partition: test, time: 10, memory: 200M}
