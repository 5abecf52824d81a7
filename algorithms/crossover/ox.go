package crossover

import (
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "ox",
		Help:  "Order crossover: a segment of one parent, and the other customers in the other's order.",
		Twins: true,
		Setup: func(p *vrp.Problem, _ algorithms.Values) Func {
			child, taken := make([]int, p.Customers()), make([]bool, len(p.Nodes))
			return func(a, b Parent, _ *vrp.Problem, random *rand.Rand) []int {
				from, to := permutation.Segment(len(child), random)
				return ordered(child, taken, a.Order, b.Order, from, to)
			}
		},
	})
}

// ordered is Davis's crossover. It reads b, and fills the child, from the end of
// the segment round to its start.
func ordered(child []int, taken []bool, a, b []int, from, to int) []int {
	clear(taken)
	for i := from; i < to; i++ {
		child[i], taken[a[i]] = a[i], true
	}
	next := to
	for _, part := range [...][]int{b[to:], b[:to]} {
		for _, c := range part {
			if !taken[c] {
				child[next%len(child)] = c
				next++
			}
		}
	}
	return child
}
