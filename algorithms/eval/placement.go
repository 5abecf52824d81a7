package eval

// A Placement is a way to add a customer to a plan.
type Placement struct {
	// Tour is nil for a new tour.
	Tour *Tour
	Slot Slot
	// Vehicle is the tour's type afterwards.
	Vehicle int
	// Cost is what the placement adds to the tours' cost, or +Inf if there is none.
	Cost float64
}

// BestPlacement returns the cheapest feasible placement of an orphan in a plan
// whose tours are feasible: in any of them, or in a new one.
func (p *Plan) BestPlacement(customer int) Placement {
	best := p.NewTourPlacement(customer)
	for _, t := range p.tours {
		if !t.Empty() {
			best = p.Improve(best, t, customer)
		}
	}
	return best
}

// NewTourPlacement returns the cheapest tour that an available vehicle can make
// to one customer alone.
func (p *Plan) NewTourPlacement(customer int) Placement {
	best := Placement{Cost: inf}
	for v := range p.model.vehicles {
		if p.Available(v) > 0 && p.model.vehicles[v].fixed < best.Cost {
			if cost := p.model.Price(v, []int{customer}); cost < best.Cost {
				best = Placement{Vehicle: v, Cost: cost}
			}
		}
	}
	return best
}

// Improve returns the cheapest placement of a customer in one feasible tour, or
// best if that is no dearer. It tries each route and each place for a new one;
// where a load would be too great, it tries each larger available vehicle.
func (p *Plan) Improve(best Placement, t *Tour, customer int) Placement {
	for r := range t.routes {
		best = p.improveBy(best, t, customer, t.routes[r].load, r)
	}
	if len(t.routes) < p.model.vehicles[t.vehicle].maxRoutes && !t.Empty() {
		best = p.improveBy(best, t, customer, 0, newRoute)
	}
	return best
}

const newRoute = -1

func (p *Plan) improveBy(best Placement, t *Tour, customer int, load float64, route int) Placement {
	m := p.model
	if m.cargo != nil || m.apart || m.shifted {
		return p.improveOnAny(best, t, customer, route)
	}
	load += m.sites[customer].demand - slack
	if load <= m.vehicles[t.vehicle].capacity {
		if slot, cost := t.cheapestOrNew(route, customer, best.Cost); cost < best.Cost {
			best = Placement{t, slot, t.vehicle, cost}
		}
		return best
	}
	for v := range m.vehicles {
		if load <= m.vehicles[v].capacity && p.Available(v) > 0 {
			if slot, cost := t.CheapestOn(v, route, customer, best.Cost); cost < best.Cost {
				best = Placement{t, slot, v, cost}
			}
		}
	}
	return best
}

// improveOnAny is improveBy where a vehicle may suit for more than its size: if the
// tour's own has no place for the customer, it tries each that is available.
func (p *Plan) improveOnAny(best Placement, t *Tour, customer, route int) Placement {
	own, before := t.vehicle, t.Cost()
	for k := range p.model.vehicles {
		v, on := (own+k)%len(p.model.vehicles), t
		if v != own {
			if p.Available(v) <= 0 || p.model.Bars(v, customer) {
				continue
			}
			on = t.spareOn(v)
		}
		slot, cost := Slot{Alone: true}, inf
		switch {
		case on.Cost() == inf:
		case route != newRoute:
			slot, cost = on.CheapestLoaded(route, customer, inf, inf)
		case on.holds(customer, slot):
			slot, cost = on.CheapestAlone(customer, inf)
		}
		if cost += on.Cost() - before; cost < best.Cost {
			best = Placement{t, slot, v, cost}
		}
		if v == own && cost < inf {
			break
		}
	}
	return best
}

// spareOn returns a copy on another vehicle type, which lasts until the next scan.
func (t *Tour) spareOn(vehicle int) *Tour {
	t.model.spare.copyFrom(&t.state)
	t.model.spare.SetVehicle(vehicle)
	return t.model.spare
}

// CheapestOn is Cheapest after a change of vehicle type, whose cost it includes.
// It finds nothing if the change alone reaches the bound.
func (t *Tour) CheapestOn(vehicle, route, customer int, bound float64) (Slot, float64) {
	own, before := t.vehicle, t.RelaxedCost()
	if !t.model.alike(own, vehicle) {
		t = t.spareOn(vehicle)
	}
	t.vehicle = vehicle
	slot, cost := Slot{}, inf
	if surcharge := t.RelaxedCost() - before; surcharge < bound {
		slot, cost = t.cheapestOrNew(route, customer, bound-surcharge)
		cost += surcharge
	}
	t.vehicle = own
	return slot, cost
}

func (t *Tour) cheapestOrNew(route, customer int, bound float64) (Slot, float64) {
	if route == newRoute {
		return t.CheapestAlone(customer, bound)
	}
	return t.Cheapest(route, customer, bound)
}

// CheapestAlone is Cheapest over the places for a new route.
func (t *Tour) CheapestAlone(customer int, bound float64) (Slot, float64) {
	best, least := Slot{}, inf
	for r := 0; r <= len(t.routes) && !t.Empty(); r++ {
		slot := Slot{Alone: true}
		if r > 0 {
			slot.After = t.routes[r-1].last
		}
		if cost := t.InsertionCost(customer, slot); cost < bound {
			best, least, bound = slot, cost, cost
		}
	}
	return best, least
}

// Place carries out a placement whose cost is finite, and returns its tour.
func (p *Plan) Place(customer int, at Placement) *Tour {
	t := at.Tour
	if t == nil {
		t = p.Open(at.Vehicle)
	}
	t.SetVehicle(at.Vehicle)
	t.Insert(customer, at.Slot)
	return t
}
