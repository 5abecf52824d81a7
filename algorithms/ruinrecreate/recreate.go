package ruinrecreate

import (
	"github.com/vrplab/vrplab/algorithms/eval"
)

var nearCount, allTours, blink = int(tune("NEAR", 24)), int(tune("ALL", 12)), tune("BLINK", 0.02)

// recreate inserts the removed customers one by one, each where it is cheapest.
// It gives up, and returns false, once they have cost more than the allowance.
func (s *search) recreate(allowance float64) bool {
	s.order()
	s.unplaced = s.unplaced[:0]
	for _, u := range s.removed {
		if at := s.place(u, min(allowance, s.orphanPrice)); at.Vehicle >= 0 {
			s.plan.Place(u, at)
			allowance -= at.Cost
		} else if allowance -= s.orphanPrice; allowance < 0 {
			return false
		} else {
			s.unplaced = append(s.unplaced, u)
		}
	}
	return true
}

func (s *search) order() {
	rule := s.random.IntN(11)
	if s.windows {
		rule = s.random.IntN(17)
	}
	s.random.Shuffle(len(s.removed), func(i, j int) { s.removed[i], s.removed[j] = s.removed[j], s.removed[i] })
	if rule < 4 {
		return
	}
	keys := s.keys[:0]
	for i, u := range s.removed {
		node := &s.problem.Nodes[u]
		var key float64
		switch {
		case rule < 8:
			key = -node.Demand
		case rule < 10:
			key = -s.model.Distance(0, u)
		case rule < 11:
			key = s.model.Distance(0, u)
		case rule < 13:
			key = node.Span().Close - node.Span().Open
		case rule < 15:
			key = node.Span().Open
		default:
			key = -node.Span().Close
		}
		keys = append(keys, key)
		for ; i > 0 && keys[i-1] > key; i-- {
			keys[i], s.removed[i] = keys[i-1], s.removed[i-1]
		}
		keys[i], s.removed[i] = key, u
	}
	s.keys = keys
}

// place returns the cheapest placement under a bound, or one with Vehicle −1.
func (s *search) place(u int, bound float64) eval.Placement {
	best := eval.Placement{Vehicle: -1, Cost: bound}
	tours := s.plan.Tours()
	s.stamp++
	if s.random.Float64() < blink*5 {
		if list := s.neighbours[u]; len(list) > 4 {
			if t := s.plan.TourOf(int(list[1+s.random.IntN(4)])); t != nil {
				s.seen[t.Index()] = s.stamp
			}
		}
	}
	if len(tours) > allTours {
		for _, v := range s.neighbours[u][:min(nearCount, len(s.neighbours[u]))] {
			if t := s.plan.TourOf(int(v)); t != nil && s.seen[t.Index()] != s.stamp {
				s.try(&best, t, u)
			}
		}
		if bound == s.orphanPrice && best.Vehicle < 0 {
		} else {
			tours = s.plan.Changed()
		}
	}
	for _, t := range tours {
		if s.seen[t.Index()] != s.stamp && !t.Empty() {
			s.try(&best, t, u)
		}
	}
	round := s.model.Distance(0, u) + s.model.Distance(u, 0)
	for v := range s.problem.Fleet {
		fixed, perDistance := s.model.VehicleCost(v)
		if fixed+float64(perDistance*round) < best.Cost && s.plan.Available(v) > 0 {
			if cost := s.model.Price(v, []int{u}); cost < best.Cost {
				best = eval.Placement{Vehicle: v, Cost: cost}
			}
		}
	}
	return best
}

func (s *search) try(best *eval.Placement, t *eval.Tour, u int) {
	s.seen[t.Index()] = s.stamp
	own, demand := t.Vehicle(), s.problem.Nodes[u].Demand
	capacity := s.problem.Fleet[own].Capacity
	for r := range t.Routes() {
		vehicle, surcharge, factor := own, 0.0, 1.0
		if load := t.Load(r) + demand; load > capacity+1e-9 {
			surcharge = s.penalty(min(demand, load-capacity))
			if s.mixedFleet {
				fixed, per := s.model.VehicleCost(own)
				for v := range s.problem.Fleet {
					if c := s.problem.Fleet[v].Capacity; c > capacity && s.plan.Available(v) > 0 {
						f, p := s.model.VehicleCost(v)
						if extra := f - fixed + (p-per)*t.Distance() + s.penalty(load-c) - s.penalty(t.Overload()); extra < surcharge {
							vehicle, surcharge = v, extra
							if per > 0 && p > 0 {
								factor = p / per
							}
						}
					}
				}
			}
			if surcharge >= best.Cost {
				continue
			}
		}
		if slot, cost := t.Cheapest(r, u, (best.Cost-surcharge)/factor); cost < inf {
			*best = eval.Placement{Tour: t, Slot: slot, Vehicle: vehicle, Cost: cost*factor + surcharge}
		}
	}
	if s.reloads && demand <= capacity {
		if _, per := s.model.VehicleCost(own); per*(s.model.Distance(0, u)+s.model.Distance(u, 0)) < best.Cost {
			if slot, cost := t.CheapestAlone(u, best.Cost); cost < inf {
				*best = eval.Placement{Tour: t, Slot: slot, Vehicle: own, Cost: cost}
			}
		}
	}
}
