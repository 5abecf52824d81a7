package ruin

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
)

// routeTailsChance is the chance that tours keep their later routes when they exchange tails.
const routeTailsChance = 0.3

// ExchangeTails joins the head of one ruined tour to the tail of another, and the
// other way round (2-opt*). Strings cannot do this, but their gaps give it slack.
func (s *Ruin) ExchangeTails() {
	a, b, ok := s.crossableGaps()
	if !ok {
		return
	}
	x, y := s.spanOf(0, a.tour, a.after), s.spanOf(1, b.tour, b.after)
	switch {
	case s.rules.Reloads && s.random.Chance(routeTailsChance):
		_, x.to = a.tour.Route(a.tour.RouteOf(a.after))
		_, y.to = b.tour.Route(b.tour.RouteOf(b.after))
		x.to, y.to = x.to-1, y.to-1
	case !s.rules.Windows && !s.rules.Reloads && !s.rules.Backhauls && s.random.Chance(0.5): // Head to head, and tail to tail.
		slices.Reverse(y.sequence[:y.to-1])
		y.from = y.to - 1 - y.from
	}
	s.swap(x, y)
}

// crossableGaps picks at random two gaps at which tours can exchange tails on time.
func (s *Ruin) crossableGaps() (a, b gap, ok bool) {
	found := 0
	for i, g := range s.gaps {
		for _, h := range s.gaps[:i] {
			if g.tour == h.tour || g.tour.Empty() || h.tour.Empty() ||
				!g.tour.Reaches(g.after, h.tour, h.after+1) || !h.tour.Reaches(h.after, g.tour, g.after+1) {
				continue
			}
			if found++; s.random.IntN(found) == 0 {
				a, b = g, h
			}
		}
	}
	return a, b, found > 0
}

// A span is a part of a tour's sequence, which ends with a 0 for the return.
type span struct {
	tour     *eval.Tour
	sequence []int
	from, to int
}

// spanOf returns what follows a stop, using one of the buffers.
func (s *Ruin) spanOf(buffer int, t *eval.Tour, after int) span {
	s.sequences[buffer] = append(t.AppendSequence(s.sequences[buffer][:0]), 0)
	return span{t, s.sequences[buffer], after, len(s.sequences[buffer])}
}

// swap exchanges two spans between their tours.
func (s *Ruin) swap(x, y span) {
	for range 2 {
		joined := append(s.sequences[2][:0], x.sequence[:x.from]...)
		joined = append(append(joined, y.sequence[y.from:y.to]...), x.sequence[x.to:]...)
		x.tour.Set(x.tour.Vehicle(), joined)
		s.sequences[2], x, y = joined, y, x
	}
}
