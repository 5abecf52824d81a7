// Package split routes first and clusters second (Beasley 1983; §3.2.1): it makes
// a giant tour through all the customers, and splits it at the best places.
package split

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/giant"
	"github.com/vrplab/vrplab/algorithms/internal/construct"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	algorithms.Register(construct.Algorithm("split",
		"Makes a giant tour through all the customers, and splits it into tours by a shortest path.", 20, setup))
}

func setup(b *construct.Builder) construct.Method {
	decoder, giantTour := giant.NewDecoder(b.Model), timeOriented(b)
	if !slices.ContainsFunc(b.Run.Problem.Nodes[1:], func(n vrp.Node) bool { return len(n.Windows) > 0 }) {
		giantTour = shortest(b)
	}
	return func(plan *eval.Plan, start, vehicle int) {
		order := giantTour(start, vehicle)
		if !b.Run.Stopped() {
			decoder.Split(order, plan)
			b.Sequence(plan)
		}
	}
}

// timeOriented makes giant tours whose order suits the windows, which that of a
// short tour does not.
func timeOriented(b *construct.Builder) func(start, vehicle int) []int {
	walker, random := b.NewWalker(), b.Run.Rand
	return func(start, vehicle int) []int {
		if start > 0 {
			walker.Waiting, walker.Urgency, walker.Greed = random.Float64(), 0.3*random.Float64(), 0.99
		}
		return walker.Walk(vehicle)
	}
}

// shortest makes travelling salesman's tours, by inserting the customers in random
// order and then improving the result. Each begins at a random customer.
func shortest(b *construct.Builder) func(start, vehicle int) []int {
	p := b.Run.Problem.Clone()
	p.Fleet, p.Objective = []vrp.VehicleType{{Capacity: 1, DistanceCost: 1, MaxRoutes: 1}}, vrp.Objective{Distance: 1}
	if b.Run.Problem.Objective.Distance == 0 {
		p.Objective = vrp.Objective{TravelTime: 1}
	}
	for u, node := range p.Nodes {
		p.Nodes[u] = vrp.Node{X: node.X, Y: node.Y}
	}
	model := eval.New(p)
	plan, sequencer := model.NewPlan(), construct.NewSequencer(model, b.Run.Rand)
	return func(int, int) []int {
		plan.Reset()
		tour := plan.Open(0)
		for _, i := range b.Run.Rand.Perm(p.Customers()) {
			if b.Run.Stopped() {
				return nil
			}
			slot, _ := tour.Cheapest(0, i+1, math.Inf(1))
			tour.Insert(i+1, slot)
		}
		sequencer.Descend(plan, b.Run.Stopped)
		order, first := tour.AppendSequence(nil), b.Run.Rand.IntN(p.Customers())
		return slices.Concat(order[first:], order[:first])
	}
}
