package eval

// The code in this file is for a capped problem: its start is free, but times cost
// nothing and speed is constant. A tour's least duration is then the longer of its work,
// and the time from its latest start to its earliest return.

// keepsCap sets a tour's work, and reports whether some start keeps its limit on time.
func (t *Tour) keepsCap() bool {
	t.work = t.workTo(len(t.stops)-2) + t.stops[len(t.stops)-2].arc
	return later(t.work, t.back-t.stops[0].latest) <= t.model.vehicles[t.vehicle].maxTime+slack
}

// workTo returns the driving and the service until a stop is left.
func (t *Tour) workTo(stop int) float64 {
	sites := t.model.sites
	work := sites[t.stops[0].place].service
	for i := 1; i <= stop; i++ {
		work += t.stops[i-1].arc + sites[t.stops[i].place].service
	}
	return work
}

// keepsCapWith is keepsCap with a customer, who is on time there, after a stop.
func (t *Tour) keepsCapWith(customer, after int, in, out float64) bool {
	s, before, next := &t.model.sites[customer], &t.stops[after], &t.stops[after+1]
	added, limit := in+s.service+out-before.arc, t.model.vehicles[t.vehicle].maxTime+slack
	switch {
	case added < 0: // A short cut voids the sums below.
		return t.InsertionCost(customer, Slot{After: after}) < inf
	case t.work+added > limit:
		return false
	}
	done := t.workTo(after)
	back := later(before.leave+in, s.open) + s.service + out + (t.work - done - before.arc)
	start := earlier(s.deadline, next.latest-out-s.service) - in - done
	return later(back, t.back)-earlier(start, t.stops[0].latest) <= limit
}

// scanCapped is scanWindows, over the stops from first to end, with the limit on time.
func (t *Tour) scanCapped(first, end, customer int, bound float64) (int, float64) {
	m, best, stops := t.model, -1, t.stops[first:end+1]
	s := &m.sites[customer]
	low, high := s.span(stops)
	if low == high {
		return best, bound
	}
	to, from := m.rows(customer, stops[low:high+1])
	for i := low; i < high; i++ {
		before, next := &stops[i], &stops[i+1]
		in, out := to[before.place], from[next.place]
		if detour := in + out - before.arc; detour < bound {
			arrival := before.leave + in
			if arrival <= s.deadline+slack && later(arrival, s.open)+s.service+out <= next.latest+slack && t.keepsCapWith(customer, first+i, in, out) {
				best, bound = i, detour
			}
		}
	}
	return best, bound
}
