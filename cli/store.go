package cli

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/results"
)

// access makes a wait for a database say so, and end with the command.
func access(cmd *cobra.Command) results.Access {
	return results.Access{Context: cmd.Context(), Notices: cmd.ErrOrStderr()}
}

// clusterAccess is for a database that a cluster's machines share, even if this one holds the disk.
func clusterAccess(cmd *cobra.Command) results.Access {
	a := access(cmd)
	a.Shared = true
	return a
}

func withStore(cmd *cobra.Command, s *shared, use func(*results.Store) error) error {
	store, err := access(cmd).Open(s.databasePath())
	if err != nil {
		return err
	}
	return errors.Join(use(store), store.Close())
}

// withExistingStore opens the database for writing, but does not create one.
func withExistingStore(cmd *cobra.Command, s *shared, use func(*results.Store) error) error {
	probe, err := access(cmd).OpenReadOnly(s.databasePath())
	if err != nil {
		return err
	}
	if err := probe.Close(); err != nil {
		return err
	}
	return withStore(cmd, s, use)
}
