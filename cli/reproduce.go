package cli

import (
	"errors"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/experiments"
	"github.com/vrplab/vrplab/reports"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/reports/thesis"
	"github.com/vrplab/vrplab/runner"
	"github.com/vrplab/vrplab/vrp/generate"
)

func init() {
	commands = append(commands, reproduceCommand)
	tableKinds = append(tableKinds, reports.Kind{
		Name: "thesis-t", Help: "the thesis's own t-test, as in its Table 6.3; it is unsound", Build: (*reports.Report).ThesisTest,
	})
}

// thesisSpecs names the shipped specs of the rerun, with their instances of each class.
var thesisSpecs = []struct {
	name     string
	perClass int
}{{"thesis-insertion", 10}, {"thesis-tabu", 10}, {"thesis-crossovers", 1}}

type reproduceFlags struct {
	*shared
	published, generated, redo bool
	jobs                       int
}

func reproduceCommand(s *shared) *cobra.Command {
	f := &reproduceFlags{shared: s}
	cmd := &cobra.Command{
		Use:     "reproduce",
		GroupID: groupExperiments,
		Short:   "Rerun the thesis, and set its tables and figures beside the printed ones",
		Long: `Runs the shipped specs thesis-insertion, thesis-tabu and thesis-crossovers on
Homberger's 200-customer instances, which it fetches if --data lacks them. Then
it writes index.html, tables/ and figures/ in the output folder.
Ctrl-C keeps every finished run, and the same command resumes.
The thesis is by J. W. Joubert, University of Pretoria.
Formats of the summary: ` + strings.Join(table.Formats(), ", ") + ".",
		Example: "  vrplab reproduce --published\n  vrplab reproduce --data instances --jobs 4",
		Args:    cobra.NoArgs,
		RunE:    f.run,
	}
	flags := cmd.Flags()
	flags.BoolVar(&f.published, "published", false, "run nothing: recompute what the thesis derives from its printed figures")
	flags.BoolVar(&f.generated, "generated", false, "run offline, on generated look-alikes of the instances")
	flags.BoolVar(&f.redo, "redo", false, "make the stored runs again, and keep the old ones as history")
	flags.IntVarP(&f.jobs, "jobs", "j", 0, "number of workers (default one for each core)")
	return cmd
}

func (f *reproduceFlags) run(cmd *cobra.Command, _ []string) error {
	format, err := f.chooseFormat(table.Formats()...)
	if err := errors.Join(err, checkJobs(f.jobs)); err != nil {
		return err
	}
	reproduction, err := f.reproduce(cmd)
	if err != nil {
		return err
	}
	index, err := reproduction.Write(f.out)
	if err != nil {
		return failure{err}
	}
	if err := reproduction.Summary().Print(cmd.OutOrStdout(), cmd.ErrOrStderr(), format); err != nil {
		return err
	}
	fmt.Fprintln(cmd.ErrOrStderr(), "report:", index)
	return nil
}

func (f *reproduceFlags) reproduce(cmd *cobra.Command) (*thesis.Reproduction, error) {
	if f.published {
		if f.generated || f.redo {
			return nil, errors.New("--published runs nothing, so it goes with neither --generated nor --redo")
		}
		return thesis.Published(), nil
	}
	var plans []*experiments.Plan
	for _, spec := range thesisSpecs {
		plan, err := f.plan(cmd, spec.name, spec.perClass)
		if err != nil {
			return nil, fmt.Errorf("%w\nThe thesis's instances come from \"vrplab data get homberger-200\". "+
				"Without them, use --published or --generated", err)
		}
		plans = append(plans, plan)
	}
	return f.rerun(cmd, plans)
}

func (f *reproduceFlags) plan(cmd *cobra.Command, name string, perClass int) (*experiments.Plan, error) {
	spec, err := experiments.OpenShipped(name)
	if err != nil {
		return nil, err
	}
	if f.generated {
		spec.Name += "-generated"
		spec.Text = "# \"reproduce --generated\" ran this on generated instances, in place of these files.\n" + spec.Text
		spec.Instances[0].Files, spec.Instances[0].Generate = nil, &configs.Generate{Customers: 200, Count: perClass}
	}
	plan, err := experiments.Expand(cmd.Context(), spec, experiments.Sources{Data: f.dataDir(), Downloads: cmd.ErrOrStderr()})
	if err != nil {
		return nil, err
	}
	if want := perClass * len(generate.Classes()); len(plan.Instances) != want {
		return nil, fmt.Errorf("%s needs %d instances, and finds %d under %s", name, want, len(plan.Instances), f.dataDir())
	}
	return plan, nil
}

func (f *reproduceFlags) rerun(cmd *cobra.Command, plans []*experiments.Plan) (_ *thesis.Reproduction, err error) {
	store, err := access(cmd).Open(f.databasePath())
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, store.Close()) }()
	options := runner.Options{Jobs: f.jobs, Progress: cmd.ErrOrStderr()}
	if f.redo {
		options.Redo = []string{"all"}
	}
	for _, plan := range plans {
		if _, err := runner.Run(cmd.Context(), store, plan, options); err != nil {
			return nil, failure{err}
		}
	}
	names := thesis.Experiments{Insertion: plans[0].Spec.Name, Tabu: plans[1].Spec.Name, Crossovers: plans[2].Spec.Name}
	reproduction, err := thesis.Rerun(store, names)
	if err != nil {
		return nil, failure{err}
	}
	return reproduction, nil
}
