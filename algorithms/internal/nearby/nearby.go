// Package nearby says which customers are likely to follow one another.
package nearby

import (
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// A Map measures the legs of one problem in units of distance, whatever the
// objective weighs. It is for one goroutine.
type Map struct {
	model *eval.Model
	spans []vrp.Window
	// speed turns time into distance.
	speed                       float64
	byTime, windows, restricted bool
	size                        int
	lists                       [][]int
	grid                        *grid
	found                       []neighbour
}

// New returns a map whose lists of neighbours have the given size.
func New(m *eval.Model, size int) *Map {
	p := m.Problem()
	near := &Map{model: m, speed: 1, size: size, lists: make([][]int, len(p.Nodes))}
	near.byTime, near.restricted = p.Objective.Distance == 0, p.Extensions().Has(vrp.SiteDependence|vrp.Groups)
	var distance, time float64
	for u := range p.Nodes {
		near.spans = append(near.spans, p.Nodes[u].Span())
		near.windows = near.windows || u > 0 && len(p.Nodes[u].Windows) > 0
		distance, time = distance+m.Distance(0, u), time+near.time(0, u)
	}
	if distance > 0 && time > 0 {
		near.speed = distance / time
	}
	return near
}

// Speed returns the mean speed between the depot and the customers.
func (m *Map) Speed() float64 { return m.speed }

func (m *Map) time(i, j int) float64 {
	return m.model.Arrival(i, j, m.spans[i].Open) - m.spans[i].Open
}

// Length returns the distance from i to j or, if the objective ignores distance,
// the travel time at the mean speed.
func (m *Map) Length(i, j int) float64 {
	if m.byTime {
		return float64(m.speed * m.time(i, j))
	}
	return m.model.Distance(i, j)
}

// Mismatch returns how ill the windows of i and j suit that order of visit: the
// lateness and a fifth of the waiting that no schedule avoids (Vidal et al. 2013).
func (m *Map) Mismatch(i, j int) float64 {
	const waitingWeight = 0.2
	busy := m.model.Problem().Nodes[i].Service + m.time(i, j)
	waiting := m.spans[j].Open - busy - m.spans[i].Close
	lateness := m.spans[i].Open + busy - m.spans[j].Close
	return float64(m.speed * max(0, float64(waitingWeight*waiting), lateness))
}
