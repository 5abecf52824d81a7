package price

import "github.com/vrplab/vrplab/algorithms/eval"

// legs measures the way between two nodes in units of distance. That is the
// distance itself, unless the objective weighs travel times that vary.
type legs struct {
	source *eval.Model
	nodes  int
	table  []float64
	// pace is the mean time for a unit of distance.
	pace float64
	// byTime is the share of a leg that is its typical time at that pace.
	byTime float64
}

func newLegs(m *eval.Model, timeVaries bool) legs {
	p := m.Problem()
	l := legs{source: m, nodes: len(p.Nodes), pace: 1}
	var distance, time float64
	for u := 1; u < l.nodes; u++ {
		distance, time = distance+m.Distance(0, u), time+l.typicalTime(0, u)
	}
	if distance > 0 && time > 0 && (p.Network.Speeds != nil || p.Network.Times != nil) {
		l.pace = time / distance
	}
	if timeVaries {
		_, perDistance := m.VehicleCost(0)
		timed := float64(l.pace * (p.Objective.TravelTime + p.Objective.Duration))
		l.byTime = timed / (timed + perDistance)
	}
	if l.table = m.Distances(); l.table != nil && (l.byTime > 0 || len(l.table) != l.nodes*l.nodes) {
		l.table = make([]float64, 0, l.nodes*l.nodes)
		for i := range l.nodes {
			for j := range l.nodes {
				l.table = append(l.table, l.measure(i, j))
			}
		}
	}
	return l
}

// Leg returns the length of the way from node i to node j.
func (l *legs) Leg(i, j int) float64 {
	if l.table == nil {
		return l.measure(i, j)
	}
	return l.table[i*l.nodes+j]
}

func (l *legs) measure(i, j int) float64 {
	switch {
	case l.byTime == 0:
		return l.source.Distance(i, j)
	case i == j:
		return 0
	}
	return float64((1-l.byTime)*l.source.Distance(i, j)) + float64(l.byTime*l.typicalTime(i, j))/l.pace
}

// typicalTime is the travel time in the middle of the period that the two nodes' windows leave for the leg.
func (l *legs) typicalTime(i, j int) float64 {
	p := l.source.Problem()
	from, to := p.Nodes[i].Span(), p.Nodes[j].Span()
	leave := max(from.Open, p.Opening())
	if last := min(from.Close, to.Close); last > leave && last < inf {
		leave = (leave + last) / 2
	}
	return l.source.Arrival(i, j, leave) - leave
}
