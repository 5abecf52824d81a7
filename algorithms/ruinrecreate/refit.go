package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// refit gives each changed tour the cheapest vehicle available.
func (s *search) refit() {
	if s.mixedFleet {
		for _, t := range s.plan.Changed() {
			vehicle, _ := s.bestVehicle(t)
			t.SetVehicle(vehicle)
		}
	}
}

// refitSaving returns what refit would save now. Adding customers seldom makes that more.
func (s *search) refitSaving() float64 {
	total := 0.0
	if s.mixedFleet {
		for _, t := range s.plan.Changed() {
			_, saving := s.bestVehicle(t)
			total += saving
		}
	}
	return total
}

func (s *search) bestVehicle(t *eval.Tour) (vehicle int, saving float64) {
	vehicle = t.Vehicle()
	if t.Empty() {
		return vehicle, 0
	}
	own, now := &s.fleet[vehicle], t.RelaxedCost()+s.price.of(t.Overload())
	for v := range s.fleet {
		// Prices and loads rule out most types before any schedule is needed.
		other := &s.fleet[v]
		gain := own.fixed - other.fixed + float64((own.perDistance-other.perDistance)*t.Distance())
		gain += float64(other.perDistance * (t.Distance() - t.DistanceOn(v)))
		penalty := s.price.of(t.OverloadOn(v))
		if gain+s.price.of(t.Overload())-penalty <= saving || s.Available(v) <= 0 {
			continue
		}
		if gain = now - t.RelaxedCostOn(v) - penalty; gain > saving {
			vehicle, saving = v, gain
		}
	}
	return vehicle, saving
}
