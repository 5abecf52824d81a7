package ruinrecreate

import (
	"math/bits"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// Where customers admit only some vehicles, a tour's type decides whom it can take. So
// the search changes the type with the customers.

const (
	// admissionHeat is a factor on the temperatures, since a change of type displaces several customers at once.
	admissionHeat = 2
	// admitChance is the chance that a change of vehicle is to a type that most of the tour admits,
	// and admitNoise by how many customers that may fall short.
	admitChance = 0.8
	admitNoise  = 4
)

// admissions returns a bit for each of the first 64 vehicle types that each node admits.
func admissions(p *vrp.Problem) []uint64 {
	admits := make([]uint64, len(p.Nodes))
	for u := range p.Nodes {
		for v := range min(len(p.Fleet), 64) {
			if p.Nodes[u].Admits(v) {
				admits[u] |= 1 << v
			}
		}
	}
	return admits
}

// tryAdmitted is try for a tour whose own vehicle may not serve the customer: it takes
// an available type that they all admit.
func (s *search) tryAdmitted(best *eval.Placement, t *eval.Tour, u int) {
	if s.weighed {
		return
	}
	types := s.admits[u]
	for i := 1; i < t.Stops() && types != 0; i++ {
		types &= s.admits[t.Node(i)]
	}
	for ; types != 0; types &= types - 1 {
		v := bits.TrailingZeros64(types)
		if s.available(v) <= 0 {
			continue
		}
		for r := range t.Routes() {
			penalty := s.price.of(t.OverloadOn(v)-t.Overload()) + s.price.of(min(s.demands[u], t.Load(r)+s.demands[u]-s.fleet[v].capacity))
			if slot, cost := t.CheapestOn(v, r, u, best.Cost-penalty); cost < inf {
				*best = eval.Placement{Tour: t, Slot: slot, Vehicle: v, Cost: cost + penalty}
			}
		}
	}
}

// mostAdmitted returns, give or take some noise, the vehicle type that most of a tour admits.
// Unless its own is among the choices, those need not be available.
func (s *search) mostAdmitted(t *eval.Tour, own bool) int {
	var counts [64]float64
	for i := 1; i < t.Stops()-1; i++ {
		for types := s.admits[t.Node(i)]; types != 0; types &= types - 1 {
			counts[bits.TrailingZeros64(types)]++
		}
	}
	best, most := t.Vehicle(), -inf
	for v, count := range counts[:min(len(s.fleet), len(counts))] {
		if own && v != t.Vehicle() && s.available(v) <= 0 || !own && v == t.Vehicle() {
			continue
		}
		if count += float64(admitNoise * s.random.Float64()); count > most {
			best, most = v, count
		}
	}
	return best
}

// readmit mends the tours to which a move has given customers that they may not serve.
func (s *search) readmit() {
	for _, t := range s.plan.Changed() {
		if t.RelaxedCost() == inf {
			s.reassign(t, s.mostAdmitted(t, true))
		}
	}
}
