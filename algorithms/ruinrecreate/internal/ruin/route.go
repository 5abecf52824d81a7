package ruin

import (
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/dice"
)

const laterRoutesChance = 0.5

// mostHosts is how many tours are asked to take a route.
const mostHosts = 12

// MoveRoute hands a ruined route, or all the routes from one of its ends on, to
// another vehicle. That seldom changes the cost, but it frees different hours.
func (s *Ruin) MoveRoute() {
	g := dice.Pick(s.random, s.gaps)
	a, v := g.tour, g.tour.Vehicle()
	if a.Empty() {
		return
	}
	route := a.RouteOf(g.after)
	first, last := a.Route(route)
	if a.Routes() > 1 && s.Available(v) > 0 && s.fixedCost(v) < s.rules.LegCost && s.random.Chance(0.5) {
		s.swapRoutes(a, first, last, s.plan.Open(v), 0, 0)
		return
	}
	offer := func(b *eval.Tour) bool { return s.offerRoute(a, route, b) }
	if s.random.Chance(laterRoutesChance) {
		cut := dice.Pick(s.random, []int{first, last})
		offer = func(b *eval.Tour) bool { return s.offerLaterRoutes(a, cut, b) }
	}
	tours := s.plan.Tours()
	for k, start := 0, s.random.IntN(len(tours)); k < min(len(tours), mostHosts); k++ {
		if b := tours[(start+k)%len(tours)]; b != a && !b.Empty() && offer(b) {
			return
		}
	}
}

// offerRoute moves a route of a between those of b, or exchanges it for one, if times allow.
func (s *Ruin) offerRoute(a *eval.Tour, route int, b *eval.Tour) bool {
	first, last := a.Route(route)
	for q := range b.Routes() + 1 {
		at := depotStop(b, q)
		if b.Hosts(at, at, a, route) {
			s.swapRoutes(a, first, last, b, at, at)
			return true
		}
		if q == b.Routes() || a.Routes()+b.Routes() == 2 {
			continue
		}
		if next := depotStop(b, q+1); b.Hosts(at, next, a, route) && a.Hosts(first, last, b, q) {
			s.swapRoutes(a, first, last, b, at, next)
			return true
		}
	}
	return false
}

// offerLaterRoutes exchanges the routes of a from a depot stop on for later routes of b, if times allow.
func (s *Ruin) offerLaterRoutes(a *eval.Tour, cut int, b *eval.Tour) bool {
	aEnd, bEnd := a.Stops()-1, b.Stops()-1
	for q := range b.Routes() + 1 {
		at := depotStop(b, q)
		changes := (cut > 0 || at > 0) && (cut < aEnd || at < bEnd)
		if changes && a.Precedes(cut, b, at) && b.Precedes(at, a, cut) {
			s.swapRoutes(a, cut, aEnd, b, at, bEnd)
			return true
		}
	}
	return false
}

// depotStop returns the stop at which a route begins or, past the last route, the tour's end.
func depotStop(t *eval.Tour, route int) int {
	if route == t.Routes() {
		return t.Stops() - 1
	}
	first, _ := t.Route(route)
	return first
}

// swapRoutes exchanges the routes between two depot stops of a for those between two of b.
func (s *Ruin) swapRoutes(a *eval.Tour, aFirst, aLast int, b *eval.Tour, bFirst, bLast int) {
	x, y := s.spanOf(0, a, aFirst), s.spanOf(1, b, bFirst)
	x.to, y.to = aLast, bLast
	s.swap(x, y)
}
