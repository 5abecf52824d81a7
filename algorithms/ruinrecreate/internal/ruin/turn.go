package ruin

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/dice"
)

// MoveTurn changes where ruined routes turn from deliveries to backhauls. That leg is long
// and lies far from any gap, so strings leave it alone. It reverses the stops between a gap
// and the turn, exchanges them with those of another route, or exchanges all the backhauls.
func (s *Ruin) MoveTurn() {
	a, b := dice.Pick(s.random, s.gaps), dice.Pick(s.random, s.gaps)
	x, xTurn, xEnd := s.towardsTurn(0, a)
	if a.tour == b.tour {
		if s.random.Chance(0.3) { // The whole of its side.
			first, _ := a.tour.Route(a.tour.RouteOf(a.after))
			x.from, x.to = first, xTurn
			if a.after > xTurn {
				x.from, x.to = xTurn, xEnd
			}
		}
		slices.Reverse(x.sequence[x.from:x.to])
		a.tour.Set(a.tour.Vehicle(), x.sequence)
		return
	}
	y, yTurn, yEnd := s.towardsTurn(1, b)
	if a.after > xTurn != (b.after > yTurn) || s.random.Chance(0.3) {
		x.from, x.to, y.from, y.to = xTurn, xEnd, yTurn, yEnd
	}
	s.swap(x, y)
}

// towardsTurn returns the span between a gap and its route's turn, and the places in its
// sequence of the turn and of the route's end.
func (s *Ruin) towardsTurn(buffer int, g gap) (between span, turn, end int) {
	between = s.spanOf(buffer, g.tour, g.after)
	turn, end = g.tour.Route(g.tour.RouteOf(g.after))
	for end--; turn < end && !s.rules.Problem.Nodes[between.sequence[turn]].Collects(); {
		turn++
	}
	between.from, between.to = min(g.after, turn), max(g.after, turn)
	return between, turn, end
}
