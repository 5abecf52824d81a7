// Package sweep is the heuristic of Gillett and Miller (1974), §3.2.1.
package sweep

import (
	"math"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/construct"
)

func init() {
	algorithms.Register(construct.Algorithm("sweep",
		"Gillett and Miller's heuristic, which fills one route after another as a ray turns around the depot.", 20, setup))
}

func setup(b *construct.Builder) construct.Method {
	circle := construct.NewCircle(b.Run.Problem)
	return func(plan *eval.Plan, start, preferred int) {
		var routes [][]int
		for queue := circle.Turned(start); len(queue) > 0 && !b.Run.Stopped(); {
			vehicle := b.Lineup(preferred, len(routes))
			if !b.Model.Holds(vehicle, b.Load(queue[:1])) {
				vehicle = b.Largest()
			}
			route, rest := fill(b, vehicle, queue)
			if len(route) == 0 {
				queue = queue[1:]
				continue
			}
			routes, queue = append(routes, route), rest
		}
		b.Assemble(plan, routes)
		b.Sequence(plan)
	}
}

// fill inserts the customers of the next sector, which one vehicle holds, into a
// route. Those for whom it has no time go back to the head of the queue, as in
// Solomon's (1987) time-oriented sweep.
func fill(b *construct.Builder, vehicle int, queue []int) (route, rest []int) {
	tour := b.Model.NewTour(vehicle)
	var passed []int
	end, demand := 0, 0.0
	for ; end < len(queue) && !b.Run.Stopped(); end++ {
		u := queue[end]
		if demand += b.Run.Problem.Nodes[u].Demand; !b.Model.Holds(vehicle, demand) {
			break
		}
		if slot, cost := tour.Cheapest(0, u, math.Inf(1)); math.IsInf(cost, 1) {
			passed = append(passed, u)
		} else {
			tour.Insert(u, slot)
		}
	}
	rest = queue[end-len(passed):]
	copy(rest, passed)
	return tour.AppendSequence(nil), rest
}
