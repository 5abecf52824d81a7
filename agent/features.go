package agent

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/analysis/features"
	"github.com/vrplab/vrplab/vrp"
)

// A profile holds the measurements from which the network's inputs are worked out.
type profile struct {
	features.Features
	customers float64
	// largest is the vehicle type that holds the most.
	largest vrp.VehicleType
	// stop is the mean time to serve a customer and reach its nearest neighbour, and
	// day the time for which the depot is open.
	stop, day float64
	// fixed is the largest vehicle's weighted fixed cost, and trip the mean cost of
	// driving it to a customer and back.
	fixed, trip float64
}

// inputs lists the features. None depends on the units of length, time or load, so
// that what is learned on benchmarks may carry over to kilometres and crates. A
// stored model refers to them by name, so a name must keep its meaning.
var inputs = []struct {
	name  string
	value func(profile) float64
}{
	// Appendix F
	{"clusters", func(p profile) float64 { return float64(p.Clusters) }},
	{"xb", func(p profile) float64 { return p.XB }},
	{"window_mean", func(p profile) float64 { return p.WindowMean }},
	{"window_stdev", func(p profile) float64 { return p.WindowStdev }},
	{"demand_mean_share", func(p profile) float64 { return p.DemandMean / p.largest.Capacity }},
	{"demand_stdev_share", func(p profile) float64 { return p.DemandStdev / p.largest.Capacity }},
	// Ours
	{"log10_customers", func(p profile) float64 { return math.Log10(p.customers) }},
	{"log10_route_stops", func(p profile) float64 { return math.Log10(p.routeStops()) }},
	{"fixed_cost_share", func(p profile) float64 { return p.fixed / max(p.fixed+p.trip, math.SmallestNonzeroFloat64) }},
}

func featureNames() []string {
	names := make([]string, len(inputs))
	for i, input := range inputs {
		names[i] = input.name
	}
	return names
}

// describe returns the named features of a problem.
func describe(p *vrp.Problem, names []string) []float64 {
	measured, known, values := measure(p), featureNames(), make([]float64, len(names))
	for i, name := range names {
		values[i] = inputs[slices.Index(known, name)].value(measured)
	}
	return values
}

func measure(p *vrp.Problem) profile {
	m := profile{Features: features.Of(p), customers: float64(p.Customers()), day: p.Nodes[0].Span().Close - p.Opening()}
	for _, v := range p.Fleet {
		if v.Capacity > m.largest.Capacity {
			m.largest = v
		}
	}
	m.fixed = p.Objective.Of(vrp.Cost{FixedCost: m.largest.FixedCost, Vehicles: 1})
	const mostSampled = 100 // keeps the search for neighbours linear
	sampled := min(p.Customers(), mostSampled)
	for k := range sampled {
		c := 1 + k*p.Customers()/sampled
		driving := travelTime(p, 0, c) + travelTime(p, c, 0)
		distanceCost := m.largest.DistanceCost * (p.Distance(0, c) + p.Distance(c, 0))
		m.trip += p.Objective.Of(vrp.Cost{DistanceCost: distanceCost, TravelTime: driving, Duration: driving}) / float64(sampled)
		m.stop += (p.Nodes[c].Service + nearestTime(p, c)) / float64(sampled)
	}
	return m
}

func travelTime(p *vrp.Problem, from, to int) float64 {
	return p.Arrival(from, to, p.Opening()) - p.Opening()
}

func nearestTime(p *vrp.Problem, c int) float64 {
	nearest := math.Inf(1)
	for other := range p.Nodes {
		if other != c {
			nearest = min(nearest, travelTime(p, c, other))
		}
	}
	return nearest
}

// routeStops estimates how many customers fit on a route, by load and by time.
func (p profile) routeStops() float64 {
	stops := p.customers
	if p.DemandMean > 0 {
		stops = min(stops, p.largest.Capacity/p.DemandMean)
	}
	if p.stop > 0 {
		stops = min(stops, p.day/p.stop)
	}
	return max(1, stops)
}
