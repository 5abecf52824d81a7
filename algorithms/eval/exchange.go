package eval

// The tests in this file screen an exchange between two tours that are on time.
// They see neither loads, caps on routes nor a change of depots, so Cost has the last word.

// Reaches reports whether a vehicle that leaves stop from of this tour is in time
// for stop to of another, and for all that follows it. It does not see what a
// change of route does to releases.
func (t *Tour) Reaches(from int, other *Tour, to int) bool {
	a, b := &t.stops[from], &other.stops[to]
	if rules := t.model.cargo; rules != nil && b.node != 0 && rules.Backhaul(int(a.node)) && !rules.Backhaul(int(b.node)) {
		return false
	}
	return !t.model.timed || t.model.Arrival(int(a.place), int(b.place), a.leave) <= b.latest+slack
}

// Precedes reports whether this tour, cut at a depot stop, is in time for the
// routes of another from one of its depot stops on.
func (t *Tour) Precedes(depot int, other *Tour, from int) bool {
	return !t.model.timed || t.ready(depot) <= other.stops[from].latest+slack
}

// Hosts reports whether a route of another tour is on time in place of this
// tour's routes between two depot stops, which may be one and the same.
func (t *Tour) Hosts(first, last int, other *Tour, route int) bool {
	m, r := t.model, &other.routes[route]
	if !m.timed {
		return true
	}
	now, latest := m.loaded(t.place(first), t.ready(first), r.release), t.stops[last].latest+slack
	for i := r.first + 1; i < r.last; i++ {
		var ok bool
		if now, _, ok = m.visit(other.place(i-1), other.place(i), now); !ok || now > latest {
			return false
		}
	}
	return m.Arrival(other.place(r.last-1), t.place(last), now) <= latest
}

// ready returns when the vehicle is at a depot stop, at the earliest.
func (t *Tour) ready(depot int) float64 {
	if depot == 0 {
		return t.opening()
	}
	return t.model.Arrival(t.place(depot-1), t.place(depot), t.stops[depot-1].leave)
}
