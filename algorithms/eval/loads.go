package eval

import "github.com/vrplab/vrplab/algorithms/internal/cargo"

// A laden is what a tour keeps of its routes under the rules of package cargo.
type laden struct {
	manifests cargo.Manifest // of the routes, end to end
	overload  float64
	misplaced bool // Some customer is barred to the vehicle, or out of turn.
}

// weigh brings a tour's laden up to date with its routes.
func (t *Tour) weigh() {
	m, rules := t.model, t.model.cargo
	t.laden = laden{manifests: t.manifests[:0]}
	for k := range t.routes {
		r, customers := &t.routes[k], m.customers[:0]
		r.turn = r.first
		for i := r.first + 1; i < r.last; i++ {
			u := int(t.stops[i].node)
			if customers = append(customers, u); !rules.Backhaul(u) {
				r.turn = i
			}
		}
		m.customers, t.misplaced = customers, t.misplaced || rules.Misplaced(t.vehicle, customers) > 0
		if rules.Weighed {
			r.manifest = len(t.manifests)
			t.manifests = rules.Append(t.manifests, customers)
			r.overload = rules.Overload(t.vehicle, t.manifests[r.manifest:], 0, 0, r.turn > r.first || t.Empty())
			t.overload += r.overload
		}
	}
}

// weighOneMore is weigh after the insertion of one stop. It takes constant time in a tour
// of one route that keeps the rules, unless the order matters to the load.
func (t *Tour) weighOneMore(r *route, stop int) {
	rules, customer := t.model.cargo, int(t.stops[stop].node)
	backhaul := rules.Backhaul(customer)
	if len(t.routes) > 1 || t.misplaced || rules.Ordered() || rules.Bars(t.vehicle, customer) || backhaul && stop <= r.turn || !backhaul && stop > r.turn+1 {
		t.weigh()
		return
	}
	if !backhaul {
		r.turn++
	}
	if rules.Weighed {
		rules.Add(t.manifests, customer)
		r.overload = rules.Overload(t.vehicle, t.manifests, 0, 0, r.turn > r.first)
		t.overload = r.overload
	}
}

// overloadWith returns the overload of a route with a customer after one of its stops.
func (t *Tour) overloadWith(r *route, customer, after int) float64 {
	rules := t.model.cargo
	return rules.Overload(t.vehicle, t.manifests[r.manifest:], customer, after-r.first, r.turn > r.first || !rules.Backhaul(customer))
}

// holds reports whether the route that would carry a customer in a slot has room.
func (t *Tour) holds(customer int, at Slot) bool {
	switch m := t.model; {
	case !m.weighed:
		return m.Holds(t.vehicle, t.LoadWith(customer, at))
	case at.Alone:
		return m.cargo.Overload(t.vehicle, m.unladen, customer, 0, !m.cargo.Backhaul(customer)) == 0
	}
	return t.overloadWith(&t.routes[t.RouteOf(at.After)], customer, at.After) == 0
}

// permitted returns the range of a route's stops that a customer may follow.
func (t *Tour) permitted(r *route, customer int) (first, end int) {
	switch rules := t.model.cargo; {
	case rules == nil:
	case rules.Bars(t.vehicle, customer):
		return r.first, r.first
	case rules.Backhaul(customer):
		return r.turn, r.last
	case rules.Backhauls:
		return r.first, r.turn + 1
	}
	return r.first, r.last
}

// permits reports whether the rules of cargo, loads apart, allow a customer in a slot.
func (t *Tour) permits(customer int, at Slot) bool {
	if at.Alone {
		return !t.model.cargo.Bars(t.vehicle, customer)
	}
	first, end := t.permitted(&t.routes[t.RouteOf(at.After)], customer)
	return first <= at.After && at.After < end
}

// CheapestLoaded is Cheapest with a price, which may be +Inf, on each unit of Overload
// that the customer adds.
func (t *Tour) CheapestLoaded(route, customer int, bound, price float64) (Slot, float64) {
	m, r := t.model, &t.routes[route]
	var added float64
	switch {
	case !m.weighed:
		if excess := r.load + m.sites[customer].demand - m.vehicles[t.vehicle].capacity; excess > slack {
			added = min(excess, m.sites[customer].demand)
		}
	case m.cargo.Ordered():
		return t.scanAny(r, customer, bound, price)
	default:
		added = t.overloadWith(r, customer, r.first) - r.overload
	}
	penalty := priced(added, price)
	if penalty >= bound {
		return Slot{}, inf
	}
	slot, cost := t.Cheapest(route, customer, bound-penalty)
	return slot, cost + penalty
}

// priced returns the cost of a change in overload. At an infinite price, relief earns nothing.
func priced(overload, price float64) float64 {
	if overload == 0 || overload < 0 && price == inf {
		return 0
	}
	return float64(overload * price)
}
