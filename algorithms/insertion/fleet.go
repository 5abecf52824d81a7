package insertion

import (
	"cmp"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// The savings criteria of Dullaert et al. (2001).
const (
	combined   = "acs"
	optimistic = "aoos"
	realistic  = "aros"
)

// A fleet prices changes of vehicle, at the fixed costs that the objective charges.
type fleet struct {
	plan            *eval.Plan
	criterion       string
	capacity, fixed []float64
	// byCost holds the types from cheap to dear, and from small to large in a tie.
	byCost []int
}

func newFleet(plan *eval.Plan, criterion string) fleet {
	f := fleet{plan: plan, criterion: criterion}
	for v, vehicle := range plan.Model().Problem().Fleet {
		fixed, _ := plan.Model().VehicleCost(v)
		f.capacity, f.fixed, f.byCost = append(f.capacity, vehicle.Capacity), append(f.fixed, fixed), append(f.byCost, v)
	}
	slices.SortStableFunc(f.byCost, func(v, w int) int {
		return cmp.Or(cmp.Compare(f.fixed[v], f.fixed[w]), cmp.Compare(f.capacity[v], f.capacity[w]))
	})
	return f
}

// holds allows for rounding, though for less than the evaluation does.
func (f *fleet) holds(vehicle int, load float64) bool {
	return load <= f.capacity[vehicle]+vrp.Tolerance/4
}

func (f *fleet) cheapestAvailable(load float64) (vehicle int, ok bool) {
	for _, v := range f.byCost {
		if f.holds(v, load) && f.plan.Available(v) > 0 {
			return v, true
		}
	}
	return 0, false
}

// costToCarry is F: the fixed cost of the cheapest type that holds a load. No
// load needs no vehicle.
func (f *fleet) costToCarry(load float64) float64 {
	for _, v := range f.byCost {
		if load > 0 && f.holds(v, load) {
			return f.fixed[v]
		}
	}
	return 0
}

// costWithin is F′: the fixed cost of the largest type that is no larger than some room.
func (f *fleet) costWithin(room float64) (cost float64) {
	largest := 0.0
	for _, v := range f.byCost {
		if largest < f.capacity[v] && f.capacity[v] <= room {
			largest, cost = f.capacity[v], f.fixed[v]
		}
	}
	return cost
}

// savings is (4.14), for a route that goes from one type to another, or the
// same, to carry a load.
func (f *fleet) savings(from, to int, load float64) float64 {
	cost, room := f.fixed[to]-f.fixed[from], f.capacity[to]-load
	switch {
	case f.criterion == optimistic:
		return cost - f.costToCarry(room)
	case f.criterion == realistic && to != from:
		return cost - f.costWithin(room)
	}
	return cost
}
