package construct

import (
	"cmp"
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

func bySize(p *vrp.Problem) []int {
	types := make([]int, len(p.Fleet))
	for t := range types {
		types[t] = t
	}
	slices.SortStableFunc(types, func(a, b int) int { return cmp.Compare(p.Fleet[b].Capacity, p.Fleet[a].Capacity) })
	return types
}

func (b *Builder) limited() bool {
	return !slices.ContainsFunc(b.Run.Problem.Fleet, func(v vrp.VehicleType) bool { return v.Count == 0 })
}

// Largest returns the vehicle type that holds the most.
func (b *Builder) Largest() int { return b.bySize[0] }

// MostRoutes returns how many routes the vehicles of a type may drive in all, up
// to one for each customer.
func (b *Builder) MostRoutes(vehicle int) int {
	v, n := &b.Run.Problem.Fleet[vehicle], b.Run.Problem.Customers()
	if v.Count == 0 || v.MaxRoutes == 0 {
		return n
	}
	return min(n, min(n, v.Count)*min(n, v.MaxRoutes))
}

// Lineup returns the vehicle type of the kth route to be built: the preferred one
// while it lasts, and then the others from the largest down.
func (b *Builder) Lineup(preferred, k int) int {
	if k -= b.MostRoutes(preferred); k < 0 {
		return preferred
	}
	for _, vehicle := range b.bySize {
		if vehicle == preferred {
			continue
		}
		if k -= b.MostRoutes(vehicle); k < 0 {
			return vehicle
		}
	}
	return b.Largest()
}

// Load returns the demand of some customers.
func (b *Builder) Load(customers []int) (load float64) {
	for _, u := range customers {
		load += b.Run.Problem.Nodes[u].Demand
	}
	return load
}

// Assemble adds routes to a plan, the heaviest first, each where it costs least:
// in a tour with time for another route, or on a spare vehicle. The customers of
// a route that fits nowhere stay orphans.
func (b *Builder) Assemble(plan *eval.Plan, routes [][]int) {
	slices.SortStableFunc(routes, func(x, y []int) int { return cmp.Compare(b.Load(y), b.Load(x)) })
	var best, trial []int
	for _, route := range routes {
		var host *eval.Tour
		least, vehicle := math.Inf(1), 0
		for _, tour := range plan.Tours() {
			if tour.Routes() == b.Run.Problem.Fleet[tour.Vehicle()].MaxRoutes || b.Run.Stopped() {
				continue
			}
			for r := 0; r <= tour.Routes(); r++ {
				trial = withRoute(trial, tour, r, route)
				if rise := b.Model.Price(tour.Vehicle(), trial) - tour.Cost(); rise < least {
					host, vehicle, least, best, trial = tour, tour.Vehicle(), rise, trial, best
				}
			}
		}
		for _, t := range slices.Backward(b.bySize) {
			const rounding = 1e-9 // A tie spares the vehicle.
			if cost := b.Model.Price(t, route); plan.Available(t) > 0 && cost < least-rounding {
				host, vehicle, least = nil, t, cost
			}
		}
		if host != nil {
			host.Set(vehicle, best)
		} else if len(route) > 0 && !math.IsInf(least, 1) {
			plan.Open(vehicle).Set(vehicle, route)
		}
	}
}

// withRoute overwrites buffer with a tour's sequence, with another route as its rth.
func withRoute(buffer []int, tour *eval.Tour, r int, route []int) []int {
	at := tour.Stops() - 1
	if r < tour.Routes() {
		at, _ = tour.Route(r)
	}
	buffer = append(tour.AppendSequence(buffer[:0]), 0)
	return slices.Insert(slices.Insert(buffer, at, 0), at, route...)
}
