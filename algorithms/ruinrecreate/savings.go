package ruinrecreate

import (
	"cmp"
	"slices"
)

const (
	// leastLarge is the size from which annealing cannot repair the shape of a first plan.
	leastLarge = 1500
	// shape weighs the leg in a saving, against routes that circle the depot (Yellow, 1970).
	shape = 1.3
)

// A saving is what a leg between two customers saves over one to the depot from each.
type saving struct {
	amount   float32
	from, to int32
}

// large reports whether the problem starts from savings.
func (s *setup) large() bool { return s.Plain && s.customers >= leastLarge }

// buildBySavings joins the ends of routes, the greatest saving first (Clarke and Wright, 1964).
// It leaves out any route that is infeasible, or for which there is no vehicle.
func (s *search) buildBySavings() {
	// An end of a route knows the other end, and the load. beside holds a customer's two neighbours.
	otherEnd, loads, beside := make([]int32, s.customers+1), slices.Clone(s.demands), make([][2]int32, s.customers+1)
	for u := range otherEnd {
		otherEnd[u] = int32(u)
	}
	link := func(u, v int32) { beside[u] = [2]int32{v, beside[u][0]} }
	for _, leg := range s.savings() {
		u, v := leg.from, leg.to
		if load := loads[u] + loads[v]; beside[u][1] == 0 && beside[v][1] == 0 && otherEnd[u] != v && load <= s.fleet[0].capacity {
			first, last := otherEnd[u], otherEnd[v]
			otherEnd[first], otherEnd[last], loads[first], loads[last] = last, first, load, load
			link(u, v)
			link(v, u)
		}
	}
	s.plan.Reset()
	for end := int32(1); int(end) <= s.customers; end++ {
		if beside[end][1] != 0 || otherEnd[end] < end {
			continue
		}
		route := s.sequence[:0]
		for previous, u := int32(0), end; u != 0; previous, u = u, beside[u][0]+beside[u][1]-previous {
			route = append(route, int(u))
		}
		if s.sequence = route; s.Available(0) > 0 && s.model.Price(0, route) < inf {
			s.plan.Open(0).Set(0, route)
		}
	}
}

func (s *search) savings() []saving {
	var all []saving
	for u := 1; u <= s.customers; u++ {
		for _, v := range s.Nearest[u][1:] {
			if int(v) > u || !slices.Contains(s.Nearest[v], int32(u)) {
				amount := float64((s.roundTrips[u]+s.roundTrips[v])/2) - float64(shape*s.model.Distance(u, int(v)))
				all = append(all, saving{float32(amount), int32(u), v})
			}
		}
	}
	slices.SortFunc(all, func(a, b saving) int {
		if a.amount != b.amount {
			return cmp.Compare(b.amount, a.amount)
		}
		return cmp.Or(cmp.Compare(a.from, b.from), cmp.Compare(a.to, b.to))
	})
	return all
}
