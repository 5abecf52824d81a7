package slurm

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"slices"
	"strconv"

	"github.com/vrplab/vrplab/experiments"
)

// Fit raises the CPUs to what the widest run needs, and refuses a time limit
// within which some run could never finish. Without a limit, it takes sbatch's variable.
func (r *Resources) Fit(runs []experiments.Run) error {
	const startUp = 5 // seconds, to load the spec and store the run
	if r.Time == "" && timePattern.MatchString(os.Getenv("SBATCH_TIMELIMIT")) {
		r.Time = os.Getenv("SBATCH_TIMELIMIT")
	}
	limit := r.timeLimit()
	for _, run := range runs {
		if seconds := run.Cost() / float64(run.Configuration.Threads); run.Budget().Timed() && limit > 0 && seconds+startUp > limit {
			return fmt.Errorf("%v takes %v s, and cannot finish within the time limit of %s; raise --time", run, seconds, r.Time)
		}
		r.CPUs = max(r.CPUs, run.Configuration.Threads)
	}
	return nil
}

// Pack divides runs among so many tasks or, for 0, among as many as suit the
// work; but never among more than the limit.
func (j *Job) Pack(runs []experiments.Run, tasks, limit int) {
	var seconds float64
	for _, run := range runs {
		seconds += run.Cost()
	}
	tasks = min(cmp.Or(tasks, j.Resources.tasks(seconds)), limit, len(runs))
	for _, shard := range experiments.Pack(runs, tasks) {
		var ids []string
		for _, run := range shard {
			ids = append(ids, run.ID)
		}
		if ids != nil {
			j.Tasks = append(j.Tasks, ids)
		}
	}
}

// Shard returns the part of a plan that was given to a task. Tasks count from 1.
func (s Submission) Shard(plan *experiments.Plan, task int) (*experiments.Plan, error) {
	ids, err := readWords(s.taskFile(task, ".runs"))
	if err != nil {
		return nil, err
	}
	found := make(map[string]bool, len(ids))
	for _, id := range ids {
		found[id] = false
	}
	var runs []experiments.Run
	for _, run := range plan.Runs {
		if _, ours := found[run.ID]; ours {
			runs, found[run.ID] = append(runs, run), true
		}
	}
	if slices.ContainsFunc(ids, func(id string) bool { return !found[id] }) {
		return nil, errors.New("the spec or a file that it names has changed since it was submitted; submit it again")
	}
	return plan.Only(runs), nil
}

// CPUs returns the number of cores that Slurm gave this task.
func CPUs() int {
	n, _ := strconv.Atoi(os.Getenv("SLURM_CPUS_PER_TASK")) // Unset means one.
	return max(1, n)
}
