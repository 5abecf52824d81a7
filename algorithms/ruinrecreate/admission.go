package ruinrecreate

import (
	"math/bits"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// Where customers admit only some vehicles, a tour's type decides whom it can take. So
// the search changes the type with the customers.

// admissionHeat is a factor on the temperatures, since a change of type displaces several customers at once.
const admissionHeat = 2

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
	types := s.Admits[u]
	for i := 1; i < t.Stops() && types != 0; i++ {
		types &= s.Admits[t.Node(i)]
	}
	for ; types != 0; types &= types - 1 {
		v := bits.TrailingZeros64(types)
		if s.Available(v) <= 0 {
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
