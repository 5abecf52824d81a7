package eval

import "slices"

// Set replaces the tour with a sequence, less its empty routes. Within a plan it
// takes the customers from wherever they were, so the caller must go on to Set
// those tours too.
func (t *Tour) Set(vehicle int, sequence []int) {
	t.begin()
	t.disown(t.stops)
	t.fill(vehicle, sequence)
	t.own(t.stops)
	t.relay(true)
	t.end()
}

// fill sets the vehicle and the stops' nodes, and leaves the rest to relay.
func (t *Tour) fill(vehicle int, sequence []int) {
	stops, previous := append(t.stops[:0], stop{}), 0
	for _, node := range sequence {
		if node != 0 || previous != 0 {
			stops, previous = append(stops, stopAt(node)), node
		}
	}
	if previous != 0 || len(stops) == 1 {
		stops = append(stops, stop{})
	}
	t.vehicle, t.stops = vehicle, stops
}

// recount derives the routes, the loads and the distance from the stops.
func (t *Tour) recount() {
	sites, stops, routes := t.model.sites, t.stops, t.routes[:0]
	var first int
	var distance, load, maxLoad, release float64
	for i := 1; i < len(stops); i++ {
		distance += stops[i-1].arc
		if node := stops[i].node; node != 0 {
			s := &sites[node]
			load += s.demand
			if s.release > release {
				release = s.release
			}
			continue
		}
		routes = append(routes, route{first: first, last: i, load: load, release: release})
		maxLoad = max(maxLoad, load)
		first, load, release = i, 0, 0
	}
	t.routes, t.distance, t.maxLoad = routes, distance, maxLoad
	if t.model.cargo != nil {
		t.weigh()
	}
}

// SetVehicle changes the tour's vehicle type.
func (t *Tour) SetVehicle(vehicle int) {
	if vehicle == t.vehicle {
		return
	}
	t.begin()
	same := t.model.alike(t.vehicle, vehicle)
	if t.vehicle = vehicle; !same {
		t.relay(true)
	}
	t.end()
}

// Insert puts a customer in a slot, feasible or not.
func (t *Tour) Insert(customer int, at Slot) {
	t.begin()
	m, i, r := t.model, at.After+1, t.RouteOf(at.After)
	if alone := at.Alone && !t.Empty(); alone || t.rechooses() {
		if t.stops = slices.Insert(t.stops, i, stopAt(customer)); alone {
			t.stops = slices.Insert(t.stops, i+1, stop{})
		}
		t.own(t.stops[i : i+1])
		if m.apart {
			t.relay(true)
		} else {
			t.measure(i-1, min(i+1, len(t.stops)-2))
			t.recount()
			t.schedule(i-1, i+1, true)
		}
		t.end()
		return
	}
	t.stops = append(t.stops, stop{})
	copy(t.stops[i+1:], t.stops[i:])
	before, s := &t.stops[i-1], &m.sites[customer]
	to, from := m.rows(customer, t.stops[i-1:i+1])
	t.stops[i] = stop{node: int32(customer), place: int32(customer), arc: from[t.stops[i].place]}
	t.distance += to[before.place] + t.stops[i].arc - before.arc
	before.arc = to[before.place]

	route, changed := &t.routes[r], i
	route.last++
	route.load += s.demand
	t.maxLoad = max(t.maxLoad, route.load)
	if s.release > route.release {
		route.release, changed = s.release, route.first
	}
	for r++; r < len(t.routes); r++ {
		t.routes[r].first++
		t.routes[r].last++
	}
	if m.cargo != nil {
		t.weighOneMore(route, i)
	}
	t.own(t.stops[i : i+1])
	t.schedule(changed, i, true)
	t.end()
}

// Remove deletes the stops from first to last, which lie between the tour's ends.
// Deleting a reload joins two routes, and a route left empty disappears. The tour
// can become infeasible, since a detour may be quicker than the direct leg.
func (t *Tour) Remove(first, last int) {
	t.begin()
	t.disown(t.stops[first : last+1])
	if t.stops[first-1].node == 0 && t.stops[last+1].node == 0 {
		if last+2 < len(t.stops) {
			last++
		} else if first > 1 {
			first--
		}
	}
	t.stops = append(t.stops[:first], t.stops[last+1:]...)
	if t.shifts() {
		t.relay(true)
		t.end()
		return
	}
	t.measure(first-1, first-1)
	t.recount()
	changed := first - 1
	if t.model.releases {
		changed = t.routes[t.RouteOf(changed)].first
	}
	t.schedule(changed, first, true)
	t.end()
}

// measure sets the arcs that leave the stops from first to last.
func (t *Tour) measure(first, last int) {
	for i := first; i <= last; i++ {
		t.stops[i].arc = t.model.Distance(t.place(i), t.place(i+1))
	}
}

func (t *Tour) place(stop int) int { return int(t.stops[stop].place) }
