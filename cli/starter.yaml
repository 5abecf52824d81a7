# A vrplab experiment. "vrplab run FILE" runs it, and "vrplab run FILE --dry-run"
# shows what that would do. After an edit, only what is new is run.

# These instances are generated, so nothing is downloaded. For files, put this
# in place of generate; they are looked for beside the spec, then under --data:
#   files: [solomon/c101.txt, "solomon/r2*.txt"]
#   customers: 50                  # keeps only the first 50
instances:
  generate: {classes: [c1, r1, rc2], customers: 50}

# A preset ("vrplab list presets"), or one with changes, which may form a grid:
#   problem: {preset: thesis, grid: {max_lateness: [0, 15, 30]}}
# Without this key, each file is read by the custom of its kind.
problem: thesis

# "vrplab list algorithms" gives every parameter, with its default and range.
algorithms:
  - use: insertion
  - use: genetic
    params: {population: 30, generations: 30}
    grid:                          # one configuration for each combination
      crossover: [pmx, eer]
  - use: ruin-recreate
    label: baseline                # its name in the tables
    params: {iterations: 2000}

# For equal effort, give every run the same time. Results then vary with the machine.
# budget: {seconds: 2}

replications: 5
seed: 1
