package cli

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/reports/table"
)

// shared holds the flags that every command takes.
type shared struct {
	out, db, data, format string
}

func addSharedFlags(root *cobra.Command) *shared {
	s, flags := new(shared), root.PersistentFlags()
	flags.StringVar(&s.out, "out", "out", "folder for output")
	flags.StringVar(&s.db, "db", "", "results database (default results.db in the output folder)")
	flags.StringVar(&s.data, "data", "", "folder of benchmark instances (default $VRPLAB_DATA, else the user's cache folder)")
	flags.StringVar(&s.format, "format", "", "output format; each command's help lists its formats")
	return s
}

func (s *shared) databasePath() string {
	return cmp.Or(s.db, filepath.Join(s.out, "results.db"))
}

func (s *shared) dataDir() string {
	if dir := cmp.Or(s.data, os.Getenv("VRPLAB_DATA")); dir != "" {
		return dir
	}
	cache, err := os.UserCacheDir()
	if err != nil {
		return filepath.Join(s.out, "instances")
	}
	return filepath.Join(cache, "vrplab", "instances")
}

// chooseFormat returns --format if it is among formats, or the first of them if it is unset.
func (s *shared) chooseFormat(formats ...string) (string, error) {
	format := cmp.Or(strings.ToLower(s.format), formats[0])
	if !slices.Contains(formats, format) {
		return "", suggest.Unknown("format", s.format, formats)
	}
	return format, nil
}

func warn(cmd *cobra.Command, warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(cmd.ErrOrStderr(), "warning:", table.OneLine(warning))
	}
}
