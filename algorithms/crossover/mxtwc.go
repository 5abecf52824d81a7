package crossover

import (
	"github.com/vrplab/vrplab/algorithms/internal/compatibility"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "mx-twc",
		Help:  "Merged crossover: the customer whose windows are least compatible with the others' has precedence.",
		Setup: merged(byCompatibility),
	})
}

// byCompatibility orders as the seed rule does. One incompatible pair makes the
// total (4.8) infinite, so it alone would leave most customers tied.
func byCompatibility(p *vrp.Problem) precedence {
	return compatibility.New(p).Tally(func() bool { return false }).Compare
}
