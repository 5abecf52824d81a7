package cli

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/results"
	"github.com/vrplab/vrplab/runner"
	"github.com/vrplab/vrplab/runner/slurm"
)

// The hidden commands that the scripts of "submit" run.
const (
	slurmTaskName  = "slurm-task"
	slurmMergeName = "slurm-merge"
)

func init() { commands = append(commands, slurmTaskCommand, slurmMergeCommand) }

func slurmTaskCommand(s *shared) *cobra.Command {
	return &cobra.Command{
		Use: slurmTaskName + " SPEC FOLDER TASK", Hidden: true, Args: cobra.ExactArgs(3),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			submission := slurm.Submission{Dir: args[1]}
			task, err := strconv.Atoi(args[2])
			if err != nil {
				return err
			}
			plan, err := loadPlan(cmd, s, args[0])
			if err != nil {
				return err
			}
			if plan, err = submission.Shard(plan, task); err != nil {
				return err
			}
			store, err := results.Open(submission.Database(task))
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, store.Close()) }()
			summary, err := runner.Run(cmd.Context(), store, plan, runner.Options{Jobs: slurm.CPUs(), Progress: cmd.ErrOrStderr()})
			if err == nil && summary.Failed > 0 {
				return failure{fmt.Errorf("%s failed", plural.Of(summary.Failed, "run"))}
			}
			return err
		},
	}
}

func slurmMergeCommand(s *shared) *cobra.Command {
	return &cobra.Command{
		Use: slurmMergeName + " EXPERIMENT FOLDER", Hidden: true, Args: cobra.ExactArgs(2),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			store, err := results.Open(s.databasePath())
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, store.Close()) }()
			err = errors.Join(slurmCollect(cmd, store, slurm.Submission{Dir: args[1]}), presentExperiment(cmd, s, store, args[0]))
			entries, listErr := store.Entries(args[0])
			if left := slices.DeleteFunc(entries, func(e results.Entry) bool { return e.Status == results.Done }); len(left) > 0 {
				err = errors.Join(err, failure{fmt.Errorf("%s missing or failed; submit again to send only those", plural.Of(len(left), "run"))})
			}
			return errors.Join(err, listErr)
		},
	}
}

// slurmCollect merges a submission's shards, and removes them if all went well.
func slurmCollect(cmd *cobra.Command, store *results.Store, submission slurm.Submission) error {
	paths, err := submission.Databases()
	if err != nil {
		return err
	}
	for _, path := range paths { // A damaged shard does not hold up the others.
		err = errors.Join(err, mergeAll(cmd, store, []string{path}))
	}
	if err != nil {
		return fmt.Errorf("%w\nThe shards stay in %s; move that folder away to go on without them", err, submission.Dir)
	}
	return submission.Tidy()
}
