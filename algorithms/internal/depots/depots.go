// Package depots numbers the places between which the fast evaluations measure.
//
// A sequence says only 0 for a depot. With one depot, at which every tour ends, that is
// its place too. Otherwise place 0 stands for whichever depot is nearest, so that no real
// leg is shorter than one to or from it; the real depots, and the end of an open tour,
// come after the customers.
package depots

import (
	"math"

	"github.com/vrplab/vrplab/vrp"
)

// A Map is read-only.
type Map struct {
	problem *vrp.Problem
	// Apart says that the real depots have places other than 0.
	Apart bool
	// Fleet holds the places of each vehicle type.
	Fleet []Base
	// from and to hold, for each place, the nearest at which any route starts or ends.
	from, to []int
}

// A Base holds the places at which a vehicle type starts, ends and may reload.
type Base struct {
	Start, End int
	Reloads    []int
}

// New returns the map of a valid problem.
func New(p *vrp.Problem) *Map {
	m := &Map{problem: p, Apart: p.Extensions().Has(vrp.SeveralDepots | vrp.OpenRoutes)}
	starts, ends := make([]bool, m.Places()), make([]bool, m.Places())
	for t, v := range p.Fleet {
		b := Base{Start: m.place(v.Start), End: m.place(v.End)}
		if v.OpenEnd {
			b.End = m.place(p.Depots())
		}
		starts[b.Start], ends[b.End] = true, true
		for _, depot := range p.ReloadDepots(t) {
			if b.Reloads = append(b.Reloads, m.place(depot)); v.MaxRoutes == 1 {
				break
			}
			starts[m.place(depot)], ends[m.place(depot)] = true, true
		}
		m.Fleet = append(m.Fleet, b)
	}
	if m.Apart {
		m.from = m.nearest(starts, func(place, depot int) float64 { return m.Distance(depot, place) })
		m.to = m.nearest(ends, m.Distance)
	}
	return m
}

func (m *Map) nearest(among []bool, distance func(place, depot int) float64) []int {
	nearest := make([]int, len(among))
	for place := 1; place < len(among); place++ {
		least := math.Inf(1)
		for depot := len(m.problem.Nodes); depot < len(among); depot++ {
			if among[depot] && distance(place, depot) < least {
				nearest[place], least = depot, distance(place, depot)
			}
		}
	}
	return nearest
}

// Places returns the number of places.
func (m *Map) Places() int {
	if !m.Apart {
		return len(m.problem.Nodes)
	}
	return m.place(m.problem.Depots()) + 1
}

func (m *Map) place(depot int) int {
	if !m.Apart {
		return 0
	}
	return len(m.problem.Nodes) + depot
}

// Depot returns the number of the depot at a place.
func (m *Map) Depot(place int) int { return max(0, place-len(m.problem.Nodes)) }

// Node returns what is at a place. The end of an open tour is always open.
func (m *Map) Node(place int) *vrp.Node {
	if at, exists := m.real(place); exists {
		return m.problem.Place(at)
	}
	return &vrp.Node{}
}

// LatestReload returns the latest arrival at a depot's place for another route.
func (m *Map) LatestReload(place int) float64 {
	if _, exists := m.real(place); !exists {
		return math.Inf(1)
	}
	return m.problem.LatestReloadAt(m.Depot(place))
}

// real returns the problem's own number for a place.
func (m *Map) real(place int) (int, bool) {
	if place < len(m.problem.Nodes) {
		return place, true
	}
	return m.problem.DepotPlace(m.Depot(place)), m.Depot(place) < m.problem.Depots()
}

// Leg returns the problem's own numbers for the ends of a leg, and whether there is
// anything to drive.
func (m *Map) Leg(i, j int) (from, to int, driven bool) {
	switch {
	case !m.Apart:
		return i, j, true
	case i == 0 && j == 0:
		return 0, 0, false
	case i == 0:
		i = m.from[j]
	case j == 0:
		j = m.to[i]
	}
	from, starts := m.real(i)
	to, ends := m.real(j)
	return from, to, starts && ends
}

// Distance returns the length of a leg.
func (m *Map) Distance(i, j int) float64 {
	if from, to, driven := m.Leg(i, j); driven {
		return m.problem.Distance(from, to)
	}
	return 0
}

// Handiest returns which of its Reloads makes the least detour between two customers.
func (b *Base) Handiest(from, to int, distance func(i, j int) float64) int {
	best, least := 0, math.Inf(1)
	for k := 0; k < len(b.Reloads) && len(b.Reloads) > 1; k++ {
		if detour := distance(from, b.Reloads[k]) + distance(b.Reloads[k], to); detour < least {
			best, least = k, detour
		}
	}
	return best
}
