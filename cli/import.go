package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/internal/runfile"
	"github.com/vrplab/vrplab/results"
)

func init() { commands = append(commands, importCommand) }

func importCommand(s *shared) *cobra.Command {
	var name string
	cmd := &cobra.Command{
		Use:     "import FILE",
		GroupID: groupResults,
		Short:   "Bring in runs that were made elsewhere",
		Long: `Reads a CSV file with the columns instance, label, replication, objective and,
optionally, seconds; or any file that export wrote. The runs then count in tables
and reports. A file with an error adds nothing.`,
		Example: "  vrplab import published.csv --experiment crossovers",
		Args:    cobra.ExactArgs(1),
		RunE: func(cmd *cobra.Command, args []string) (err error) {
			experiment, entries, err := runfile.Read(args[0], name)
			if err != nil {
				return err
			}
			store, err := results.Open(s.databasePath())
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, store.Close()) }()
			count, err := store.Import(experiment, entries)
			if err != nil {
				return err
			}
			fmt.Fprintf(cmd.OutOrStdout(), "Imported into %q: %d new, %d replaced, %d unchanged.\n",
				experiment.Name, count.Added, count.Replaced, count.Unchanged)
			return nil
		},
	}
	cmd.Flags().StringVar(&name, "experiment", "", "the experiment to add to, or to create (default the file's experiment column, else its name)")
	return cmd
}
