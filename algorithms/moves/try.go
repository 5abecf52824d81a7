package moves

import (
	"fmt"
	"math"
)

// Try offers a change, made of edits to any tours. Of the changes that one call
// of a move offers, the search makes the cheapest that it accepts. Most are
// turned down in constant time, by their distance and load alone.
func (s *Search) Try(edits ...Edit) {
	if !s.trial.compose(edits) {
		return
	}
	// delta starts as a lower bound, and each draft's price makes it more exact.
	delta, orphaned := 0.0, 0
	for i := range s.trial {
		d := &s.trial[i]
		d.measure(s.model)
		d.floor = s.floor(d)
		delta += d.floor - d.track.cost
		orphaned += d.track.customers - d.customers
	}
	if s.prizes {
		lost, optional := s.prizesLost()
		delta, orphaned = delta+lost, orphaned-optional
	}
	if delta += float64(float64(orphaned) * s.model.OrphanPrice()); delta >= s.bound || s.missesWindow() {
		return
	}
	for i := range s.trial {
		if delta += s.price(i) - s.trial[i].floor; delta >= s.bound {
			return
		}
	}
	if math.Abs(delta) > s.negligible {
		s.trial, s.best, s.bound = s.best, s.trial, delta
	}
}

// prizesLost returns the prizes that the trial gives up, and how many more customers with
// a prize it leaves out. Segments that only move cancel exactly.
func (s *Search) prizesLost() (lost float64, optional int) {
	nodes := s.Problem().Nodes
	s.stamp++
	for i := range s.trial {
		for _, g := range s.trial[i].pieces {
			for _, u := range g.track.nodes[g.first : g.last+1] {
				if s.staying[u] = s.stamp; g.track.id == orphanID && nodes[u].Prize > 0 {
					lost, optional = lost-nodes[u].Prize, optional-1
				}
			}
		}
	}
	for i := range s.trial {
		for _, u := range s.trial[i].track.nodes {
			if s.staying[u] != s.stamp && nodes[u].Prize > 0 {
				lost, optional = lost+nodes[u].Prize, optional+1
			}
		}
	}
	return lost, optional
}

// Swap offers to exchange two segments. With a gap for one, it moves the other there.
func (s *Search) Swap(a, b Segment) { s.Try(Replace(a, b), Replace(b, a)) }

// floor is a draft's cost without what times add, on the cheapest type that holds it.
func (s *Search) floor(d *draft) float64 {
	if d.customers == 0 {
		return 0
	}
	least := math.Inf(1)
	for vehicle := range s.types {
		fixed, perDistance := s.model.VehicleCost(vehicle)
		if cost := fixed + float64(perDistance*d.distance); cost < least && s.model.Holds(vehicle, d.maxLoad) && s.mayUse(d, vehicle, 0) {
			least = cost
		}
	}
	return least
}

// mayUse reports whether a draft can have a vehicle type, of which other drafts have taken some.
func (s *Search) mayUse(d *draft, vehicle, taken int) bool {
	return d.track.customers > 0 && d.track.tour.Vehicle() == vehicle || s.plan.Available(vehicle) > taken
}

func (s *Search) missesWindow() bool {
	for i := range s.trial {
		if d := &s.trial[i]; s.screensWindows && d.customers > 0 && d.missesWindow(s.model) {
			return true
		}
	}
	return false
}

// price gives the ith draft the cheapest vehicle that those before it have left.
func (s *Search) price(i int) float64 {
	d := &s.trial[i]
	d.spell()
	d.vehicle = 0
	if d.customers == 0 {
		return 0
	}
	least, laid := math.Inf(1), false
	for vehicle := range s.types {
		if !s.model.Holds(vehicle, d.maxLoad) || !s.mayUse(d, vehicle, s.trial[:i].taken(vehicle)) {
			continue
		}
		if s.types == 1 {
			return s.model.Price(vehicle, d.sequence)
		}
		if !laid {
			s.scratch.Set(vehicle, d.sequence)
			laid = true
		}
		if cost := s.scratch.CostOn(vehicle); cost < least {
			least, d.vehicle = cost, vehicle
		}
	}
	return least
}

// taken returns how many more vehicles of a type some priced drafts use than their tours do.
func (c change) taken(vehicle int) (count int) {
	for i := range c {
		d := &c[i]
		if d.customers > 0 && d.vehicle == vehicle {
			count++
		}
		if d.track.customers > 0 && d.track.tour.Vehicle() == vehicle {
			count--
		}
	}
	return count
}

// apply carries out the best change.
func (s *Search) apply(move *Move) {
	s.clock++
	s.checkVisits(move)
	for i := range s.best {
		d := &s.best[i]
		tour := d.track.tour
		if tour == nil {
			tour = s.plan.Open(d.vehicle)
		}
		tour.Set(d.vehicle, d.sequence)
		s.follow(tour)
	}
}

// checkVisits panics if the best change would visit a customer twice, which is a
// fault in the move.
func (s *Search) checkVisits(move *Move) {
	for i := range s.best {
		s.best[i].track.changed = s.clock
	}
	for i := range s.best {
		for _, u := range s.best[i].sequence {
			if u == 0 {
				continue
			}
			tour := s.plan.TourOf(u)
			if s.placed[u] == s.clock || tour != nil && s.tracks[tour.Index()].changed != s.clock {
				panic(fmt.Sprintf("the move %q visits customer %d twice; it must remove each segment that it copies", move.Name, u))
			}
			s.placed[u] = s.clock
		}
	}
}
