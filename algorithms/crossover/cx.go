package crossover

import (
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "cx",
		Help:  "Cycle crossover: every customer keeps its position in one of the parents.",
		Twins: true,
		Setup: setupCycle,
	})
}

// setupCycle returns the crossover of Oliver, Smith and Holland, with the cycles
// taken from each parent in turn. A position on which the parents agree takes no turn.
func setupCycle(p *vrp.Problem, _ algorithms.Values) Func {
	child, inA := make([]int, p.Customers()), make([]int, len(p.Nodes))
	return func(a, b Parent, _ *vrp.Problem, _ *rand.Rand) []int {
		clear(child)
		permutation.Locate(inA, a.Order)
		donor, other := a.Order, b.Order
		for start := range child {
			if child[start] != 0 {
				continue
			}
			for i := start; child[i] == 0; i = inA[b.Order[i]] {
				child[i] = donor[i]
			}
			if donor[start] != other[start] {
				donor, other = other, donor
			}
		}
		return child
	}
}
