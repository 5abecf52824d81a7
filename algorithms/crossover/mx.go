package crossover

import (
	"math/rand/v2"
	"slices"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/vrp"
)

// A precedence compares two customers: it is negative if a comes first.
type precedence func(a, b int) int

// list returns the customers 1 to n in order of precedence, and of number in a tie.
func (compare precedence) list(n int) []int {
	list := make([]int, n)
	for i := range list {
		list[i] = i + 1
	}
	slices.SortStableFunc(list, compare)
	return list
}

// merged returns the set-up of Blanton and Wainwright's merged crossover
// (§6.4.2). Each position takes whichever parent's customer has precedence, and
// the other parent swaps that customer into place.
func merged(rule func(*vrp.Problem) precedence) func(*vrp.Problem, algorithms.Values) Func {
	return func(p *vrp.Problem, _ algorithms.Values) Func {
		rank := make([]int, len(p.Nodes))
		permutation.Locate(rank, rule(p).list(p.Customers()))
		left, right := newSwapper(p), newSwapper(p)
		return func(a, b Parent, _ *vrp.Problem, _ *rand.Rand) []int {
			left.load(a.Order)
			right.load(b.Order)
			for i := range left.order {
				if x, y := left.order[i], right.order[i]; rank[x] < rank[y] {
					right.bring(x, i)
				} else {
					left.bring(y, i)
				}
			}
			return left.order
		}
	}
}
