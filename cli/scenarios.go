package cli

import (
	"github.com/spf13/cobra"

	"github.com/vrplab/vrplab/vrp/scenario"
)

// addScenarioFlags adds the flags that state the uncertainty. A Count of 0 in the
// result means that no scenarios are wanted.
func addScenarioFlags(cmd *cobra.Command, count int) *scenario.Options {
	o, flags := scenario.Defaults(count), cmd.Flags()
	flags.IntVar(&o.Count, "scenarios", o.Count, "days of random travel and service times to follow the routes through; 0 for none")
	flags.Float64Var(&o.TravelSpread, "travel-spread", o.TravelSpread, "standard deviation of a leg's time, as a share of the planned time")
	flags.Float64Var(&o.ServiceSpread, "service-spread", o.ServiceSpread, "standard deviation of a service time, as a share of the planned time")
	flags.Uint64Var(&o.Seed, "scenario-seed", o.Seed, "seed of the scenarios")
	return &o
}
