package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// splitTour hands what follows a gap to a new vehicle, or starts one with a removed
// customer. Insertion alone never opens a tour that only several customers justify.
func (s *search) splitTour() {
	g := s.gaps[0]
	v := g.tour.Vehicle()
	switch {
	case s.available(v) <= 0 || g.tour.Empty():
	case g.after == 0 || g.after+2 == g.tour.Stops() || s.chance(0.5):
		s.startTour(v)
	default:
		s.swap(s.spanOf(0, g.tour, g.after), s.spanOf(1, s.plan.Open(v), 0))
	}
}

// startTour gives a removed customer a vehicle of its own.
func (s *search) startTour(vehicle int) {
	k, last := s.random.IntN(len(s.removed)), len(s.removed)-1
	s.plan.Open(vehicle).Insert(s.removed[k], eval.Slot{})
	s.removed[k], s.removed = s.removed[last], s.removed[:last]
}
