// Package assignment is the generalised assignment heuristic of Fisher and
// Jaikumar (1981), §3.2.1: it shares the customers out among seeded routes by a
// linear estimate of the cost, and then sequences each route.
package assignment

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/construct"
)

func init() {
	algorithms.Register(construct.Algorithm("assignment",
		"Fisher and Jaikumar's heuristic, which assigns the customers to seeded routes, and then sequences each.", 20, setup))
}

func setup(b *construct.Builder) construct.Method {
	circle := construct.NewCircle(b.Run.Problem)
	return func(plan *eval.Plan, start, preferred int) {
		var routes [][]int
		// Windows can leave customers over, who then get seeds of their own.
		for left := circle.Turned(start); len(left) > 0 && !b.Run.Stopped(); {
			clusters := seed(b, left, preferred, len(routes), start > 1)
			if len(clusters) == 0 {
				break
			}
			left = assign(b, clusters, left)
			for _, c := range clusters {
				routes = append(routes, c.tour.AppendSequence(nil))
			}
		}
		b.Assemble(plan, routes)
		b.Sequence(plan)
	}
}

// A cluster is a route, and the customer that it grows around.
type cluster struct {
	seed int
	tour *eval.Tour
}

// seed cuts customers, which are in order of angle, into cones that fill their
// vehicles equally. Each cone's seed is its farthest customer or, for variety,
// one from its outer half.
func seed(b *construct.Builder, customers []int, preferred, built int, vary bool) []cluster {
	fleet, demand, capacity := b.Run.Problem.Fleet, b.Load(customers), 0.0
	var vehicles []int
	for len(vehicles) == 0 || capacity < demand && len(vehicles) < len(customers) {
		vehicle := b.Lineup(preferred, built+len(vehicles))
		vehicles, capacity = append(vehicles, vehicle), capacity+fleet[vehicle].Capacity
	}
	var clusters []cluster
	owed := 0.0
	for k, vehicle := range vehicles {
		owed += fleet[vehicle].Capacity * demand / capacity
		end := 0
		for ; end < len(customers) && (owed > 0 || k == len(vehicles)-1); end++ {
			owed -= b.Run.Problem.Nodes[customers[end]].Demand
		}
		if u := outermost(b, customers[:end], vehicle, vary); u != 0 {
			tour := b.Model.NewTour(vehicle)
			tour.Insert(u, eval.Slot{})
			clusters = append(clusters, cluster{u, tour})
		}
		customers = customers[end:]
	}
	return clusters
}

func outermost(b *construct.Builder, cone []int, vehicle int, vary bool) (best int) {
	farthest := -1.0
	for i, u := range cone {
		reach := b.Near.Length(0, u)
		if vary {
			reach *= 1 + float64(b.Run.Rand.Float64())
		}
		if reach > farthest && !math.IsInf(b.Model.Price(vehicle, cone[i:i+1]), 1) {
			best, farthest = u, reach
		}
	}
	return best
}

// A choice holds a customer's two cheapest clusters, or −1 for each that it lacks.
type choice struct {
	customer      int
	first, second int
	regret        float64
}

// assign solves the assignment problem by the regret heuristic of Martello and
// Toth (1981), where a cluster is open to a customer that its route can take. It
// returns, in order, the customers that none can.
func assign(b *construct.Builder, clusters []cluster, customers []int) []int {
	done := make([]bool, len(b.Run.Problem.Nodes))
	for _, c := range clusters {
		done[c.seed] = true
	}
	var open []choice
	for _, u := range customers {
		if !done[u] && !b.Run.Stopped() {
			open = append(open, choose(b, clusters, u))
		}
	}
	for !b.Run.Stopped() {
		if open = slices.DeleteFunc(open, func(c choice) bool { return c.first < 0 || done[c.customer] }); len(open) == 0 {
			break
		}
		next := open[0]
		for _, c := range open {
			if c.regret > next.regret {
				next = c
			}
		}
		tour := clusters[next.first].tour
		if slot, cost := tour.Cheapest(0, next.customer, math.Inf(1)); !math.IsInf(cost, 1) {
			tour.Insert(next.customer, slot)
		}
		done[next.customer] = true
		for i, c := range open {
			if (c.first == next.first || c.second == next.first) && !done[c.customer] && !takes(b, tour, c.customer) {
				open[i] = choose(b, clusters, c.customer)
			}
		}
	}
	return slices.DeleteFunc(customers, func(u int) bool { return done[u] })
}

// choose ranks the open clusters by the detour that u adds to a trip to the seed.
func choose(b *construct.Builder, clusters []cluster, u int) choice {
	c, least, next := choice{customer: u, first: -1, second: -1}, math.Inf(1), math.Inf(1)
	for k, cluster := range clusters {
		detour := b.Near.Length(0, u) + b.Near.Length(u, cluster.seed) - b.Near.Length(0, cluster.seed)
		if detour >= next || !takes(b, cluster.tour, u) {
			continue
		}
		if c.second, next = k, detour; detour < least {
			c.first, c.second, least, next = k, c.first, detour, least
		}
	}
	c.regret = next - least
	return c
}

func takes(b *construct.Builder, tour *eval.Tour, u int) bool {
	if !b.Model.Holds(tour.Vehicle(), tour.LoadWith(u, eval.Slot{})) {
		return false
	}
	for stop := range tour.Stops() - 1 {
		if !math.IsInf(tour.InsertionCost(u, eval.Slot{After: stop}), 1) {
			return true
		}
	}
	return false
}
