package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// changeVehicle gives a ruined tour another type of vehicle, or starts a new
// tour with one. Insertion alone never pays for a vehicle that only several
// customers would justify.
func (s *search) changeVehicle() {
	if len(s.gaps) == 0 {
		return
	}
	t, v := s.gaps[s.random.IntN(len(s.gaps))].tour, s.random.IntN(len(s.problem.Fleet))
	if t.Empty() || s.random.IntN(4) == 0 {
		if s.plan.Available(v) > 0 {
			k := s.random.IntN(len(s.removed))
			s.plan.Open(v).Insert(s.removed[k], eval.Slot{})
			s.removed[k] = s.removed[len(s.removed)-1]
			s.removed = s.removed[:len(s.removed)-1]
		}
		return
	}
	if v == t.Vehicle() {
		return
	}
	if s.plan.Available(v) <= 0 || s.random.IntN(2) == 0 {
		if other := s.tourOfType(v); other != nil {
			other.SetVehicle(t.Vehicle())
			s.shed(other)
		} else if s.plan.Available(v) <= 0 {
			return
		}
	}
	t.SetVehicle(v)
	s.shed(t)
}

// tourOfType returns a ruined tour of a vehicle type or, if none of those
// vehicles is free, any tour of that type.
func (s *search) tourOfType(vehicle int) *eval.Tour {
	for _, g := range s.gaps {
		if g.tour.Vehicle() == vehicle && !g.tour.Empty() {
			return g.tour
		}
	}
	if s.plan.Available(vehicle) > 0 {
		return nil
	}
	tours := s.plan.Tours()
	for k, start := 0, s.random.IntN(len(tours)); k < len(tours); k++ {
		if t := tours[(start+k)%len(tours)]; t.Vehicle() == vehicle && !t.Empty() {
			return t
		}
	}
	return nil
}

// shed removes customers from either end of a tour's routes until they fit its vehicle.
func (s *search) shed(t *eval.Tour) {
	capacity, front := s.problem.Fleet[t.Vehicle()].Capacity, s.random.IntN(2) == 0
	for r := t.Routes() - 1; r >= 0; r-- {
		for r < t.Routes() && t.Load(r) > capacity {
			first, last := t.Route(r)
			if front {
				last = first + 2
			}
			s.remove(t, last-1, last-1)
		}
	}
}

func (s *search) costOn(t *eval.Tour, vehicle int) float64 {
	overload := 0.0
	if capacity := s.problem.Fleet[vehicle].Capacity; t.MaxLoad() > capacity {
		for r := range t.Routes() {
			overload += max(0, t.Load(r)-capacity)
		}
	}
	return t.RelaxedCostOn(vehicle) + s.penalty(overload)
}

// refitMargin bounds what refit can save.
func (s *search) refitMargin() float64 {
	margin := 0.0
	for _, t := range s.plan.Changed() {
		_, saving := s.bestVehicle(t)
		margin += saving
	}
	return margin
}

func (s *search) bestVehicle(t *eval.Tour) (vehicle int, saving float64) {
	vehicle = t.Vehicle()
	now := s.costOn(t, vehicle)
	for v := range s.problem.Fleet {
		if v != t.Vehicle() && s.plan.Available(v) > 0 {
			if gain := now - s.costOn(t, v); gain > saving {
				vehicle, saving = v, gain
			}
		}
	}
	return vehicle, saving
}

// refit gives each changed tour the cheapest vehicle available.
func (s *search) refit() {
	for _, t := range s.plan.Changed() {
		v, _ := s.bestVehicle(t)
		t.SetVehicle(v)
	}
}
