package vrp

import (
	"math"
	"slices"
)

// cheapestSchedule drives a tour from the depot's opening or, with free
// departure, from the earliest of its cheapest feasible starts.
//
// A tour's cost is piecewise linear in its start, so the cheapest start is at a
// corner, or where the tour's duration crosses the maximum between two corners.
func cheapestSchedule(p *Problem, tour Tour) (Schedule, []Violation) {
	best, broken := drive(p, tour, p.Opening())
	if !p.FreeDeparture {
		return best, broken
	}
	try := func(start float64) Schedule {
		s, b := drive(p, tour, start)
		cheaper := p.Objective.Of(s.Cost) < p.Objective.Of(best.Cost)-1e-9
		if len(b) < len(broken) || len(b) == len(broken) && cheaper {
			best, broken = s, b
		}
		return s
	}
	previous, limit := best, p.Fleet[tour.Vehicle].MaxTourTime
	for _, start := range corners(p, tour) {
		next := try(start)
		if a, b := previous.Cost.Duration-limit, next.Cost.Duration-limit; limit > 0 && a*b < 0 {
			try(previous.Start + (start-previous.Start)*a/(a-b))
		}
		previous = next
	}
	return best, broken
}

// corners returns, in order, the starts after the depot's opening that bring some
// event of the tour to a time at which its cost bends or jumps. It collects
// those times from the last event to the first, and carries them backwards.
func corners(p *Problem, tour Tour) []float64 {
	depot := &p.Nodes[0]
	times := []float64{depot.Span().Close, depot.Span().Close + depot.MaxLateness}
	back := func(from, to int) {
		for k, t := range times {
			times[k] = p.Departure(from, to, t)
		}
		times = p.AppendBends(times, from, to)
		for k := range times {
			times[k] -= p.Nodes[from].Service
		}
	}
	for r, route := range slices.Backward(tour.Routes) {
		next, release := 0, 0.0
		for _, c := range slices.Backward(route) {
			node := &p.Nodes[c]
			back(c, next)
			for k, w := range node.Windows {
				deadline := w.Close + node.MaxLateness
				times = append(times, w.Open, w.Close, deadline)
				if k+1 < len(node.Windows) { // The cost jumps where lateness gives way to the next window.
					times = append(times, deadline+2*Tolerance, node.Windows[k+1].Open-2*Tolerance)
				}
			}
			next, release = c, max(release, node.Release)
		}
		back(0, next)
		times = append(times, release-depot.Service)
		if r > 0 {
			times = append(times, p.LatestReload())
		}
	}
	times = slices.DeleteFunc(times, func(t float64) bool { return t <= p.Opening() || math.IsInf(t, 0) })
	slices.Sort(times)
	return slices.Compact(times)
}
