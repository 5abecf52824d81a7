package ruin

import "github.com/vrplab/vrplab/algorithms/eval"

// SplitTour hands what follows a gap to a new vehicle, or starts one with a removed
// customer. Insertion alone never opens a tour that only several customers justify.
func (s *Ruin) SplitTour() {
	g := s.gaps[0]
	v := g.tour.Vehicle()
	switch {
	case s.Available(v) <= 0 || g.tour.Empty():
	case g.after == 0 || g.after+2 == g.tour.Stops() || s.random.Chance(0.5):
		s.StartTour(v)
	default:
		s.swap(s.spanOf(0, g.tour, g.after), s.spanOf(1, s.plan.Open(v), 0))
	}
}

// StartTour gives a removed customer a vehicle of its own.
func (s *Ruin) StartTour(vehicle int) {
	k, last := s.random.IntN(len(s.Removed)), len(s.Removed)-1
	s.plan.Open(vehicle).Insert(s.Removed[k], eval.Slot{})
	s.Removed[k], s.Removed = s.Removed[last], s.Removed[:last]
}

// CloseTour removes what is left of a ruined tour.
func (s *Ruin) CloseTour() {
	t := s.gaps[0].tour
	for r := t.Routes() - 1; r >= 0 && !t.Empty(); r-- {
		first, last := t.Route(r)
		s.remove(t, first+1, last-1)
	}
}
