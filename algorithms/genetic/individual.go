package genetic

import (
	"github.com/vrplab/vrplab/algorithms/crossover"
	"github.com/vrplab/vrplab/algorithms/eval"
)

// An individual is a chromosome with its routes and cost, in memory of its own.
type individual struct {
	crossover.Parent
	visits []int // what Routes are slices of
}

func newIndividual(customers int) *individual {
	return &individual{Parent: crossover.Parent{Order: make([]int, customers)}, visits: make([]int, customers)}
}

func (x *individual) copyFrom(y *individual) {
	copy(x.Order, y.Order)
	x.Routes, x.Objective = x.Routes[:0], y.Objective
	free := x.visits
	for _, route := range y.Routes {
		n := copy(free, route)
		x.Routes, free = append(x.Routes, free[:n:n]), free[n:]
	}
}

// express takes the routes and the cost from a plan.
func (x *individual) express(plan *eval.Plan) {
	x.Routes, x.Objective = x.Routes[:0], plan.Cost()
	free := x.visits
	for _, tour := range plan.Tours() {
		for r := 0; r < tour.Routes() && !tour.Empty(); r++ {
			first, last := tour.Route(r)
			n := last - first - 1
			for i := range n {
				free[i] = tour.Node(first + 1 + i)
			}
			x.Routes, free = append(x.Routes, free[:n:n]), free[n:]
		}
	}
}

// inherit takes the chromosome from a plan too: its routes end to end, then its orphans.
func (x *individual) inherit(plan *eval.Plan) {
	x.express(plan)
	x.Order = plan.AppendOrphans(append(x.Order[:0], x.visits[:len(x.visits)-plan.Orphans()]...))
}
