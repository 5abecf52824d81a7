package cli

import (
	"errors"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/experiments"
	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/reports"
	"github.com/vrplab/vrplab/reports/page"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/results"
	"github.com/vrplab/vrplab/runner"
	"github.com/vrplab/vrplab/tuning"
)

func init() { commands = append(commands, runCommand) }

type runFlags struct {
	*shared
	options       runner.Options
	shard         string
	dryRun, pilot bool
}

func runCommand(s *shared) *cobra.Command {
	f := &runFlags{shared: s}
	cmd := &cobra.Command{
		Use:     "run SPEC",
		GroupID: groupExperiments,
		Short:   "Run what is missing of an experiment, print its finding and write its report",
		Long: `SPEC is a YAML file, or the name of a shipped spec (see "vrplab list specs").
Ctrl-C keeps every finished run, and the same command resumes. It also tries
failed runs again.
As text (the default) it prints the finding and the ranking. The other formats give
the summary table: markdown, csv, latex, html, json.`,
		Example: "  vrplab run quickstart\n  vrplab run spec.yaml --redo genetic\n  vrplab run spec.yaml --shard 2/8",
		Args:    oneSpec,
		RunE:    f.run,
		ValidArgsFunction: func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
			return experiments.Shipped(), cobra.ShellCompDirectiveDefault
		},
	}
	flags := cmd.Flags()
	flags.IntVarP(&f.options.Jobs, "jobs", "j", 0, "number of workers (default one for each core)")
	flags.StringArrayVar(&f.options.Redo, "redo", nil, "make the runs of this `LABEL` again, and keep the old ones as history; also an algorithm, a grid value, starved, or all")
	flags.StringVar(&f.shard, "shard", "", "run only part `I/N`, counting from 1, into a database of its own unless --db names one")
	flags.BoolVar(&f.dryRun, "dry-run", false, "show what would run, for how long, and what it could conclude; change nothing")
	flags.BoolVar(&f.pilot, "pilot", false, "like --dry-run, but first make two replications on up to six instances, and keep none")
	return cmd
}

// oneSpec is the argument rule of the commands that take a spec.
func oneSpec(cmd *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf(`%s takes one spec: a file, which "vrplab init" starts, or a name from "vrplab list specs"`, cmd.Name())
	}
	return nil
}

func checkJobs(jobs int) error {
	if jobs < 0 {
		return fmt.Errorf("--jobs is %d; it must be at least 1, or 0 for every core", jobs)
	}
	return nil
}

func (f *runFlags) run(cmd *cobra.Command, args []string) error {
	format, err := f.chooseFormat(table.Formats()...)
	if err == nil && cmd.Flags().Changed("shard") {
		f.options.Shard, err = experiments.ParseShard(f.shard)
	}
	if err := errors.Join(err, checkJobs(f.options.Jobs)); err != nil {
		return err
	}
	if f.dryRun || f.pilot {
		return f.preview(cmd, args[0], format)
	}
	plan, err := loadPlan(cmd, f.shared, args[0])
	if err != nil {
		return err
	}
	// A slip in tune or --redo is bad usage, which must not create a database.
	if tuner, err := tuning.New(plan); err != nil {
		return err
	} else if err := tuner.CheckShard(f.options.Shard); err != nil {
		return err
	}
	if _, err := runner.Survey(nil, plan.Only(nil), f.options.Redo); err != nil {
		return err
	}
	return f.execute(cmd, plan)
}

func (f *runFlags) execute(cmd *cobra.Command, plan *experiments.Plan) (err error) {
	path := f.database(plan)
	store, err := access(cmd).Open(path)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, store.Close()) }()
	f.options.Progress = cmd.ErrOrStderr()
	summary, err := tuning.Run(cmd.Context(), store, plan, f.options)
	if err != nil {
		return failure{err}
	}
	if f.shard != "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "shard %s is in %s; \"vrplab merge\" joins the shards, and \"vrplab report\" writes the report\n", f.shard, path)
	} else if err := presentExperiment(cmd, f.shared, store, plan.Spec.Name); err != nil {
		return failure{err}
	}
	if summary.Failed > 0 {
		return failure{fmt.Errorf(`%s failed; "vrplab status" gives the reasons`, plural.Of(summary.Failed, "run"))}
	}
	return nil
}

// database gives each shard a file of its own, since machines cannot share one.
func (f *runFlags) database(plan *experiments.Plan) string {
	shard := f.options.Shard
	if f.db != "" || shard.Count == 0 {
		return f.databasePath()
	}
	return filepath.Join(f.out, page.FileName(plan.Spec.Name), fmt.Sprintf("shard-%d-of-%d.db", shard.Index, shard.Count))
}

// loadPlan expands a spec file or a shipped spec, and fetches the benchmark
// instances that it lacks.
func loadPlan(cmd *cobra.Command, s *shared, name string) (*experiments.Plan, error) {
	return expandSpec(cmd, name, experiments.Sources{Data: s.dataDir(), Downloads: cmd.ErrOrStderr()})
}

func expandSpec(cmd *cobra.Command, name string, sources experiments.Sources) (*experiments.Plan, error) {
	spec, err := experiments.Open(name)
	if err != nil {
		return nil, err
	}
	plan, err := experiments.Expand(cmd.Context(), spec, sources)
	if err != nil {
		return nil, err
	}
	warn(cmd, slices.Concat(plan.Spec.Warnings(), plan.Warnings))
	return plan, nil
}

// presentExperiment prints an experiment's summary, and writes its report.
func presentExperiment(cmd *cobra.Command, s *shared, store *results.Store, name string) error {
	format, err := s.chooseFormat(table.Formats()...)
	if err != nil {
		return err
	}
	report, err := reports.Load(store, name)
	if err != nil {
		return err
	}
	if err := report.PrintSummary(cmd.OutOrStdout(), cmd.ErrOrStderr(), format); err != nil {
		return err
	}
	path, err := report.Write(s.out)
	if err != nil {
		return fmt.Errorf("the runs are stored, but the report is not written: %w", err)
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "report:", path)
	return nil
}
