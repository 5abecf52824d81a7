package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// changeVehicle gives a ruined tour another type of vehicle, perhaps in exchange
// with another tour, or starts a new tour with one.
func (s *search) changeVehicle() {
	t, v := pick(s, s.gaps).tour, s.random.IntN(len(s.fleet))
	if s.admits != nil && s.chance(admitChance) {
		v = s.mostAdmitted(t, false)
	}
	free := s.available(v) > 0
	if t.Empty() || s.chance(0.25) {
		if free {
			s.startTour(v)
		}
		return
	}
	if v == t.Vehicle() {
		return
	}
	var partner *eval.Tour
	if !free || s.chance(0.5) {
		partner = s.tourOfType(v, !free)
	}
	if partner != nil {
		s.reassign(partner, t.Vehicle())
	}
	if free || partner != nil {
		s.reassign(t, v)
	}
}

// tourOfType returns a ruined tour of a vehicle type or, if anywhere is set, any tour of it.
func (s *search) tourOfType(vehicle int, anywhere bool) *eval.Tour {
	for _, g := range s.gaps {
		if g.tour.Vehicle() == vehicle && !g.tour.Empty() {
			return g.tour
		}
	}
	tours := s.plan.Tours()
	for k, start := 0, s.random.IntN(len(tours)); anywhere && k < len(tours); k++ {
		if t := tours[(start+k)%len(tours)]; t.Vehicle() == vehicle && !t.Empty() {
			return t
		}
	}
	return nil
}

// reassign changes a tour's vehicle. It removes the customers that this may not serve,
// and others from one end of each route until they fit.
func (s *search) reassign(t *eval.Tour, vehicle int) {
	for i := t.Stops() - 2; i > 0; i = min(i-1, t.Stops()-2) {
		if s.model.Bars(vehicle, t.Node(i)) {
			s.remove(t, i, i)
		}
	}
	t.SetVehicle(vehicle)
	front := s.chance(0.5)
	for r := t.Routes() - 1; r >= 0; r-- {
		for r < t.Routes() && t.Load(r) > s.fleet[vehicle].capacity && !t.Empty() {
			first, last := t.Route(r)
			if front {
				last = first + 2
			}
			s.remove(t, last-1, last-1)
		}
	}
}
