package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/reports"
	"github.com/vrplab/vrplab/results"
)

// A runChoice holds the flags that choose an experiment, or a part of one.
type runChoice struct {
	experiment        string
	labels, instances []string
}

func (c *runChoice) addFlags(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&c.experiment, "experiment", "", "the experiment (default the latest)")
	flags.StringArrayVar(&c.labels, "labels", nil, "only the labels that match these `GLOBS`, with commas between")
	flags.StringArrayVar(&c.instances, "instances", nil, "only the instances that match these `GLOBS`, with commas between")
}

// withStore keeps a view of the chosen runs open while use runs.
func (c *runChoice) withStore(cmd *cobra.Command, s *shared, use func(*results.Store) error) (err error) {
	store, err := access(cmd).OpenReadOnly(s.databasePath())
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, store.Close()) }()
	view, err := store.Only(c.experiment, c.instances, c.labels)
	if err != nil {
		return err
	}
	return use(view)
}

// A reportChoice adds the flags that put a question to the chosen runs.
type reportChoice struct {
	runChoice
	control string
	margin  float64
}

func (c *reportChoice) addFlags(cmd *cobra.Command) {
	c.runChoice.addFlags(cmd)
	cmd.Flags().StringVar(&c.control, "control", "", "set this `LABEL` against each other one (default the spec's control, else the leader)")
	cmd.Flags().Float64Var(&c.margin, "margin", 0, "the largest lead that does not matter, in `PERCENT` (default the spec's)")
}

func (c *reportChoice) withReport(cmd *cobra.Command, s *shared, use func(*reports.Report) error) error {
	if !(c.margin >= 0 && c.margin <= 100) {
		return fmt.Errorf("--margin is %v; it must be from 0 to 100 per cent", c.margin)
	}
	return c.withStore(cmd, s, func(store *results.Store) error {
		r, err := reports.Load(store, c.experiment)
		if err != nil {
			return err
		}
		control, margin := r.Experiment.Control, r.Experiment.Margin
		if cmd.Flags().Changed("control") {
			control = c.control
		}
		if cmd.Flags().Changed("margin") {
			margin = c.margin
		}
		if err := r.Ask(control, margin); err != nil {
			return fmt.Errorf("--control: %w", err)
		}
		return use(r)
	})
}
