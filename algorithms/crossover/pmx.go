package crossover

import (
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "pmx",
		Help:  "Partially matched crossover: a segment of one parent, and the other's positions where they are free.",
		Twins: true,
		Setup: func(p *vrp.Problem, _ algorithms.Values) Func {
			child := newSwapper(p)
			return func(a, b Parent, _ *vrp.Problem, random *rand.Rand) []int {
				from, to := permutation.Segment(len(a.Order), random)
				return partiallyMatched(child, a.Order, b.Order, from, to)
			}
		},
	})
}

// partiallyMatched is Goldberg and Lingle's crossover (§6.4.3). Swapping each
// customer of b's segment into place follows the same chains as their mapping.
func partiallyMatched(child *swapper, a, b []int, from, to int) []int {
	child.load(a)
	for i := from; i < to; i++ {
		child.bring(b[i], i)
	}
	return child.order
}
