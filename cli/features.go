package cli

import (
	"errors"
	"strings"

	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/analysis/features"
	"github.com/vrplab/vrplab/reports"
	"github.com/vrplab/vrplab/reports/describe"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp/formats"
)

func init() {
	commands = append(commands, featuresCommand)
	tableKinds = append(tableKinds, reports.Kind{
		Name: "training-set", Help: "each instance's features, with its best configuration", Build: (*reports.Report).TrainingSet,
	})
}

func featuresCommand(s *shared) *cobra.Command {
	var settings problemFlags
	cmd := &cobra.Command{
		Use:     "features INSTANCE...",
		GroupID: groupAgent,
		Short:   "Describe instances by their clusters, time windows and demand",
		Long: `Prints the features of the thesis's Appendix F. As there, the clusters are those
of all the file's customers, and the rest describes the customers kept.
Formats: ` + strings.Join(table.Formats(), ", ") + ".",
		Example: "  vrplab features c1_2_1 r1_2_1 --customers 100",
		Args: func(_ *cobra.Command, args []string) error {
			if len(args) == 0 {
				return errors.New("features takes one or more instances: paths, or names under --data")
			}
			return nil
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			format, err := s.chooseFormat(table.Formats()...)
			if err != nil {
				return err
			}
			names, described := make([]string, len(args)), make([]features.Features, len(args))
			for i, arg := range args {
				if names[i], described[i], err = featuresOfFile(s, &settings, arg); err != nil || cmd.Context().Err() != nil {
					return err
				}
			}
			return describe.Features(names, described).Print(cmd.OutOrStdout(), cmd.ErrOrStderr(), format)
		},
	}
	settings.add(cmd)
	return cmd
}

func featuresOfFile(s *shared, settings *problemFlags, arg string) (name string, _ features.Features, _ error) {
	path, err := formats.Find(s.dataDir(), arg)
	if err != nil {
		return "", features.Features{}, err
	}
	source, err := formats.Read(path)
	if err != nil {
		return "", features.Features{}, err
	}
	p, err := settings.apply(source)
	if err != nil {
		return "", features.Features{}, err
	}
	return p.Name, features.OfPart(p, features.Places(source)), nil
}
