package cli

import (
	"fmt"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp/datasets"
)

func init() { commands = append(commands, dataCommand) }

func dataCommand(s *shared) *cobra.Command {
	var catalogPath string
	var all bool
	cmd := &cobra.Command{
		Use:     "data [SET...]",
		GroupID: groupInstances,
		Short:   "List the benchmark sets, or download them",
		Long: `With no SET, lists the sets and how many of their files are under --data.
Otherwise downloads the files that are missing there, with their best-known
solutions, and checks every file against its SHA-256.`,
		Example: `  vrplab data
  vrplab data solomon homberger-200`,
		RunE: func(cmd *cobra.Command, names []string) (err error) {
			catalog := datasets.BuiltIn()
			if catalogPath != "" {
				if catalog, err = datasets.ReadCatalog(catalogPath); err != nil {
					return err
				}
			}
			if all {
				return downloadSets(cmd, catalog, s.dataDir())
			}
			if len(names) == 0 {
				return listSets(cmd, s, catalog)
			}
			chosen := make([]datasets.Set, len(names))
			for i, name := range names {
				if chosen[i], err = catalog.Set(name); err != nil {
					return err
				}
			}
			return downloadSets(cmd, chosen, s.dataDir())
		},
	}
	cmd.Flags().BoolVar(&all, "all", false, "download every set")
	cmd.Flags().StringVar(&catalogPath, "catalog", "", "a CSV `file` of set, file, sha256 and url to use instead, as for a mirror")
	return cmd
}

func listSets(cmd *cobra.Command, s *shared, catalog datasets.Catalog) error {
	format, err := s.chooseFormat(table.Formats()...)
	if err != nil {
		return err
	}
	t := table.New("Benchmark sets", "set", "files", "present", "authors")
	for _, set := range catalog {
		t.Add(table.Text(set.Name), table.Int(len(set.Files)), table.Int(set.Present(s.dataDir())), table.Text(set.Credit()))
	}
	t.Note(`"vrplab data SET" downloads a set into %s.`, s.dataDir())
	return t.Print(cmd.OutOrStdout(), cmd.ErrOrStderr(), format)
}

func downloadSets(cmd *cobra.Command, sets []datasets.Set, dataDir string) error {
	for _, set := range sets {
		if missing := len(set.Files) - set.Present(dataDir); missing > 0 {
			fmt.Fprintf(cmd.ErrOrStderr(), "Downloading %s of %s…\n", plural.Of(missing, "file"), set.Name)
		}
		fetched, err := set.Download(cmd.Context(), dataDir)
		if err != nil {
			return failure{err}
		}
		fmt.Fprintf(cmd.OutOrStdout(), "%s: %s checked, %d of them new\n",
			filepath.Join(dataDir, set.Name), plural.Of(len(set.Files), "file"), fetched)
	}
	return nil
}
