package cli

import (
	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/agent"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/results"
)

func init() { commands = append(commands, trainCommand) }

func trainCommand(s *shared) *cobra.Command {
	var experiments []string
	var seed uint64
	cmd := &cobra.Command{
		Use:     "train",
		GroupID: groupAgent,
		Short:   "Train the agent's neural network on stored runs",
		Long: `Fits a network that predicts each configuration's relative performance, tests it on
geographies that it has not seen, and stores the model for "plan" to use.
Formats: text (the default), markdown, csv, latex, html, json.`,
		Example: "  vrplab run agent-thesis\n  vrplab train",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			format, err := s.chooseFormat(table.Formats()...)
			if err != nil {
				return err
			}
			return withExistingStore(cmd, s, func(store *results.Store) error {
				training, err := agent.Train(cmd.Context(), store, experiments, seed)
				if err != nil {
					return err
				}
				return training.Table().Print(cmd.OutOrStdout(), cmd.ErrOrStderr(), format)
			})
		},
	}
	cmd.Flags().StringArrayVar(&experiments, "experiment", nil, "an experiment to train on; may be repeated (default the latest, and the agent's cases)")
	cmd.Flags().Uint64Var(&seed, "seed", 1, "seed of the folds and the first weights")
	return cmd
}
