package crossover

import (
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "route-exchange",
		Help:  "Some whole routes of one parent, then the other's routes without those customers.",
		Twins: true,
		Setup: setupRouteExchange,
	})
}

func setupRouteExchange(p *vrp.Problem, _ algorithms.Values) Func {
	child, taken := make([]int, 0, p.Customers()), make([]bool, len(p.Nodes))
	take := func(routes ...[]int) {
		for _, route := range routes {
			for _, c := range route {
				if !taken[c] {
					child, taken[c] = append(child, c), true
				}
			}
		}
	}
	return func(a, b Parent, _ *vrp.Problem, random *rand.Rand) []int {
		child = child[:0]
		clear(taken)
		if len(a.Routes) > 0 {
			// Consecutive routes, so that those of one tour tend to stay together.
			from, to := permutation.Segment(len(a.Routes), random)
			take(a.Routes[from:to]...)
		}
		take(b.Routes...)
		take(b.Order) // The orphans.
		return child
	}
}
