package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/experiments"
	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/reports/page"
	"github.com/vrplab/vrplab/runner"
	"github.com/vrplab/vrplab/runner/slurm"
	"github.com/vrplab/vrplab/tuning"
)

func init() { commands = append(commands, submitCommand) }

// A submitter is one call of "submit".
type submitter struct {
	*shared
	cmd       *cobra.Command
	resources slurm.Resources
	shards    int
	redo      []string
	dryRun    bool
	// afterTuning is set in the job that follows the tasks of tuning.
	afterTuning bool

	spec    string
	plan    *experiments.Plan
	tuner   *tuning.Tuner
	earlier []slurm.Submission
	next    slurm.Submission
}

func submitCommand(s *shared) *cobra.Command {
	sub := &submitter{shared: s}
	sub.cmd = &cobra.Command{
		Use:     "submit SPEC",
		GroupID: groupExperiments,
		Short:   "Run what is missing of an experiment as a Slurm job array",
		Long: `Packs the runs that are missing or have failed into shards of about equal cost,
and queues one task for each. A job that waits for them all merges the shards
into --db and writes the report. Submit again to finish what was cut short.
A spec that tunes first gets one task for each configuration to tune, and the
job after those submits the rest. Flags take precedence over the spec's slurm block.`,
		Example: "  vrplab submit crossovers --partition short --time 30 --memory 2G",
		Args:    oneSpec,
		RunE: func(_ *cobra.Command, args []string) error {
			if err := sub.load(args[0]); err != nil {
				return err
			}
			if sub.dryRun {
				return sub.printScripts()
			}
			return sub.submit()
		},
	}
	flags := sub.cmd.Flags()
	flags.StringVar(&sub.resources.Partition, "partition", "", "the partition to run in")
	flags.StringVar(&sub.resources.Time, "time", "", "the time limit of each task, such as 30 (minutes) or 2:00:00")
	flags.StringVar(&sub.resources.Memory, "memory", "", "the memory of each task, such as 4G")
	flags.StringVar(&sub.resources.Account, "account", "", "the account to charge")
	flags.IntVar(&sub.resources.CPUs, "cpus", 1, "the cores of each task; raised to the most threads that a run uses")
	flags.IntVar(&sub.shards, "shards", 0, "the number of tasks (default from the work and the time limit)")
	flags.StringArrayVar(&sub.redo, "redo", nil, "repeat the stored runs of this label, and keep the old ones as history")
	flags.BoolVar(&sub.dryRun, "dry-run", false, "print the scripts, and change nothing")
	flags.BoolVar(&sub.afterTuning, afterTuningFlag, false, "")
	flags.Lookup(afterTuningFlag).Hidden = true
	return sub.cmd
}

func (sub *submitter) load(spec string) (err error) {
	if sub.shards < 0 {
		return fmt.Errorf("--shards is %d; it must be at least 1", sub.shards)
	}
	sub.spec = spec
	if sub.plan, err = loadPlan(sub.cmd, sub.shared, spec); err != nil {
		return err
	}
	if sub.tuner, err = tuning.New(sub.plan); err != nil {
		return err
	}
	r, block := &sub.resources, sub.plan.Spec.Slurm
	r.Partition, r.Time = cmp.Or(r.Partition, block.Partition), cmp.Or(r.Time, block.Time)
	r.Memory, r.Account = cmp.Or(r.Memory, block.Memory), cmp.Or(r.Account, block.Account)
	if err := errors.Join(r.Validate(), r.Fit(slices.Concat(sub.plan.Runs, sub.tuner.Left()))); err != nil {
		return err
	}
	root, err := filepath.Abs(filepath.Join(sub.out, page.FileName(sub.plan.Spec.Name), "slurm"))
	if err != nil {
		return err
	}
	sub.earlier, sub.next, err = slurm.Submissions(root)
	return err
}

func (sub *submitter) printScripts() (err error) {
	store, err := access(sub.cmd).OpenReadOnly(sub.databasePath())
	if err == nil {
		defer func() { err = errors.Join(err, store.Close()) }()
	} else if !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	job, what, err := sub.nextJob(store, runner.Survey)
	if err != nil || len(job.Tasks) == 0 {
		return err
	}
	array, merge := sub.next.Scripts(job)
	fmt.Fprint(sub.cmd.OutOrStdout(), array)
	fmt.Fprintf(sub.cmd.ErrOrStderr(), "\nThat makes %s in %s. Once they have ended:\n\n%s", what, plural.Of(len(job.Tasks), "task"), merge)
	return nil
}

func (sub *submitter) submit() (err error) {
	queued := sub.earlier
	if sub.afterTuning { // This job is itself the last of the latest submission.
		queued = nil
	}
	if err := slurm.Ready(sub.cmd.Context(), queued); err != nil {
		return err
	}
	store, err := clusterAccess(sub.cmd).Open(sub.databasePath())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, store.Close()) }()
	for k, earlier := range sub.earlier { // Its merging job may have been cancelled.
		if err := slurmCollect(sub.cmd, store, earlier, sub.afterTuning && k == len(sub.earlier)-1); err != nil {
			return err
		}
	}
	job, what, err := sub.nextJob(store, runner.Record)
	if err != nil {
		return err
	}
	if len(job.Tasks) == 0 {
		return presentExperiment(sub.cmd, sub.shared, store, sub.plan.Spec.Name)
	}
	arrayID, mergeID, err := sub.next.Submit(sub.cmd.Context(), job)
	if err != nil {
		return failure{err}
	}
	then := "writes the report"
	if len(sub.tuner.Unfinished()) > 0 {
		then = "submits the winners' runs"
	}
	fmt.Fprintf(sub.cmd.OutOrStdout(), "Submitted %s in %s as job %s. Job %s then merges them and %s.\nLogs: %s\n",
		what, plural.Of(len(job.Tasks), "task"), arrayID, mergeID, then, sub.next.Dir)
	return nil
}
