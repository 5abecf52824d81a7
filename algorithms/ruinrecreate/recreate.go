package ruinrecreate

import (
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

const (
	// A customer is offered to the tours of this many neighbours, and to those already changed.
	nearCount = 14
	// It takes more where many are served by vehicles that it does not admit, or by none.
	restrictedNearCount, sparseNearCount = 24, 48
	// With no more tours than fewTours, it is offered to all.
	fewTours = 6
)

const nowhere = -1 // the Vehicle of no placement

// recreate inserts the removed customers one by one, each where it is cheapest.
// It gives up, and returns false, once they have cost more than the allowance.
func (s *search) recreate(by *ordering, allowance float64) bool {
	s.order(by)
	s.unplaced = s.unplaced[:0]
	for _, u := range s.Removed {
		var at eval.Placement
		if s.prizes || s.groups {
			u, at = s.placeAny(u, min(allowance, s.bid(u)))
		} else {
			at = s.place(u, min(allowance, s.orphanCost(u)))
		}
		if at.Vehicle != nowhere {
			s.plan.Place(u, at)
			allowance -= at.Cost
		} else if allowance -= s.orphanCost(u); allowance >= 0 {
			s.unplaced = append(s.unplaced, u)
		} else {
			return false
		}
	}
	return true
}

// place returns the cheapest placement that it finds under a bound.
func (s *search) place(u int, bound float64) eval.Placement {
	best, tours := eval.Placement{Vehicle: nowhere, Cost: bound}, s.plan.Tours()
	s.tours.Clear()
	if len(tours) <= fewTours {
		s.tryTours(&best, tours, u)
	} else {
		near := s.Nearest[u]
		for _, k := range s.tours.AddToursOf(s.plan, near[:min(s.nearCount, len(near))]) {
			s.try(&best, tours[k], u)
		}
		s.tryTours(&best, s.plan.Changed(), u)
		if best.Vehicle == nowhere && bound >= s.model.OrphanPrice() { // It must go somewhere, so look further.
			for _, k := range s.tours.AddToursOf(s.plan, s.Timely[u][:min(len(s.Timely[u]), mostNeighbours+1)]) {
				s.try(&best, tours[k], u)
			}
			s.tryTours(&best, tours[max(0, len(tours)-mostNeighbours):], u)
		}
	}
	s.tryNewTour(&best, u)
	if best.Vehicle == nowhere && bound >= s.model.OrphanPrice() {
		s.tryTours(&best, tours, u)
	}
	return best
}

func (s *search) tryTours(best *eval.Placement, tours []*eval.Tour, u int) {
	for _, t := range tours {
		if !t.Empty() && s.tours.Add(t) {
			s.try(best, t, u)
		}
	}
}

func (s *search) tryNewTour(best *eval.Placement, u int) {
	trip := s.roundTrips[u]
	for v := range s.fleet {
		if t := &s.fleet[v]; t.fixed+float64(t.perDistance*trip) < best.Cost && s.Available(v) > 0 {
			if cost := s.model.Price(v, []int{u}); cost < best.Cost {
				*best = eval.Placement{Vehicle: v, Cost: cost}
			}
		}
	}
}

// try improves on best with a place in one tour: in any route, or in a new one.
func (s *search) try(best *eval.Placement, t *eval.Tour, u int) {
	if s.cargo && s.tryCargo(best, t, u) {
		return
	}
	vehicle, demand := t.Vehicle(), s.demands[u]
	own := &s.fleet[vehicle]
	for r := range t.Routes() {
		penalty := 0.0
		if excess := t.Load(r) + demand - own.capacity; excess > vrp.Tolerance/4 {
			penalty = s.price.of(min(demand, excess))
			if len(own.larger) > 0 && s.tryLarger(best, t, r, u, penalty) || penalty >= best.Cost {
				continue
			}
		}
		if slot, cost := t.Cheapest(r, u, best.Cost-penalty); cost < inf {
			*best = eval.Placement{Tour: t, Slot: slot, Vehicle: vehicle, Cost: cost + penalty}
		}
	}
	if s.Reloads && demand <= own.capacity && own.perDistance*s.roundTrips[u] < best.Cost {
		if slot, cost := t.CheapestAlone(u, best.Cost); cost < inf {
			*best = eval.Placement{Tour: t, Slot: slot, Vehicle: vehicle, Cost: cost}
		}
	}
}

// tryCargo is try for a customer whom the tour's vehicle may not serve, or where loads are
// more than Demand. It reports whether either is so, and leaves the vehicle's size to refit.
func (s *search) tryCargo(best *eval.Placement, t *eval.Tour, u int) bool {
	if s.model.Bars(t.Vehicle(), u) {
		s.tryAdmitted(best, t, u)
		return true
	}
	if !s.weighed {
		return false
	}
	for r := range t.Routes() {
		if slot, cost := t.CheapestLoaded(r, u, best.Cost, s.price.current); cost < inf {
			*best = eval.Placement{Tour: t, Slot: slot, Vehicle: t.Vehicle(), Cost: cost}
		}
	}
	if s.Reloads && s.fleet[t.Vehicle()].perDistance*s.roundTrips[u] < best.Cost {
		if slot, cost := t.CheapestAlone(u, best.Cost); cost < inf && t.Fits(u, slot) {
			*best = eval.Placement{Tour: t, Slot: slot, Vehicle: t.Vehicle(), Cost: cost}
		}
	}
	return true
}

// tryLarger tries a full route on the larger vehicle that adds least, if that is
// less than the penalty for overloading it. It reports whether it improved on best.
func (s *search) tryLarger(best *eval.Placement, t *eval.Tour, route, u int, penalty float64) bool {
	own, load, relief := &s.fleet[t.Vehicle()], t.Load(route)+s.demands[u], 0.0
	if s.price.current < inf {
		relief = s.price.of(t.Overload())
	}
	vehicle, least, left := nowhere, min(penalty, best.Cost), 0.0
	for _, v := range own.larger {
		other := &s.fleet[v]
		extra := other.fixed - own.fixed + float64((other.perDistance-own.perDistance)*t.Distance())
		if overload := s.price.of(load-other.capacity) - relief; extra+overload < least && s.Available(v) > 0 {
			vehicle, least, left = v, extra+overload, overload
		}
	}
	if vehicle == nowhere {
		return false
	}
	slot, cost := t.CheapestOn(vehicle, route, u, best.Cost-left)
	if cost < inf {
		*best = eval.Placement{Tour: t, Slot: slot, Vehicle: vehicle, Cost: cost + left}
	}
	return cost < inf
}
