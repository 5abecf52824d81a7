package cli

import (
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/results"
)

func init() { commands = append(commands, mergeCommand) }

func mergeCommand(s *shared) *cobra.Command {
	return &cobra.Command{
		Use:     "merge DB...",
		GroupID: groupResults,
		Short:   "Join shards or other databases into --db",
		Long: `Copies all that the databases hold into --db, and leaves them as they are.
Merging twice changes nothing. Where two disagree, --db keeps what it has, the
conflict is named, and the exit status is 1.`,
		Example: "  vrplab merge shard-*.db",
		Args:    cobra.MinimumNArgs(1),
		RunE: func(cmd *cobra.Command, paths []string) (err error) {
			if err := mergeCheckSources(cmd, paths); err != nil {
				return err
			}
			store, err := access(cmd).Open(s.databasePath())
			if err != nil {
				return err
			}
			defer func() { err = errors.Join(err, store.Close()) }()
			return mergeAll(cmd, store, paths)
		},
	}
}

// mergeCheckSources finds a mistyped name before anything is changed.
func mergeCheckSources(cmd *cobra.Command, paths []string) error {
	for _, path := range paths {
		source, err := access(cmd).OpenReadOnly(path)
		if err != nil {
			return err
		}
		if err := source.Close(); err != nil {
			return err
		}
	}
	return nil
}

func mergeAll(cmd *cobra.Command, store *results.Store, paths []string) error {
	conflicts := 0
	for _, path := range paths {
		if err := cmd.Context().Err(); err != nil {
			return err
		}
		merged, err := store.Merge(path)
		if err != nil {
			return err
		}
		fmt.Fprintf(cmd.OutOrStdout(), "%s: %d new, %d already stored\n", path, merged.Added, merged.Known)
		for _, conflict := range merged.Conflicts {
			fmt.Fprintf(cmd.ErrOrStderr(), "%s: conflict: %s\n", path, conflict)
		}
		conflicts += len(merged.Conflicts)
	}
	if conflicts > 0 {
		return failure{fmt.Errorf("%s; there, what was stored is kept, and all else is merged", plural.Of(conflicts, "conflict"))}
	}
	return nil
}
