package cargo

// A Manifest sums up a route's loads, for any vehicle. For each kind it holds what the
// route takes out and what it brings back. Where the order matters it holds instead,
// for each gap between stops, the most on board up to there and from there on.
type Manifest []float64

// Append appends the manifest of a route.
func (r *Rules) Append(m Manifest, route []int) Manifest {
	first, width := len(m), 2*r.kinds
	m = append(m, make([]float64, r.Size(len(route)))...)
	own := m[first:]
	for kind := range r.kinds {
		var total load
		for _, u := range route {
			l := r.loads[u*r.kinds+kind]
			total.out, total.back = total.out+l.out, total.back+l.back
		}
		if !r.mixed {
			own[2*kind], own[2*kind+1] = total.out, total.back
			continue
		}
		ahead, behind, end := total.out, total.back, len(route)*width+2*kind+1
		own[2*kind], own[end] = ahead, behind
		for i := range route {
			next, last := r.loads[route[i]*r.kinds+kind], r.loads[route[len(route)-1-i]*r.kinds+kind]
			ahead, behind = ahead+next.back-next.out, behind+last.out-last.back
			own[(i+1)*width+2*kind], own[end-(i+1)*width] = max(ahead, own[i*width+2*kind]), max(behind, own[end-i*width])
		}
	}
	return m
}

// Add adds a customer to a manifest, unless the order matters.
func (r *Rules) Add(m Manifest, customer int) {
	for kind, l := range r.loads[customer*r.kinds:][:r.kinds] {
		m[2*kind], m[2*kind+1] = m[2*kind]+l.out, m[2*kind+1]+l.back
	}
}

// Size returns the length of the manifest of a route of so many customers.
func (r *Rules) Size(customers int) int {
	if r.mixed {
		return 2 * r.kinds * (customers + 1)
	}
	return 2 * r.kinds
}

// Ordered reports whether a customer's place in a route matters to the overload.
func (r *Rules) Ordered() bool { return r.mixed }

// Overload returns by how much a route would exceed a vehicle's capacities with a customer
// after so many of its own. Customer 0 is nobody. Backhauls without a delivery count as
// overload, since a search has to pass through such routes.
func (r *Rules) Overload(vehicle int, m Manifest, customer, after int, delivers bool) (excess float64) {
	if r.mixed {
		m = m[after*2*r.kinds:]
	}
	for kind, room := range r.capacity[vehicle*r.kinds:][:r.kinds] {
		l := r.loads[customer*r.kinds+kind]
		out, back := m[2*kind]+l.out-room, m[2*kind+1]+l.back-room
		if r.mixed {
			out, back = max(out, back), 0
		}
		if out > slack {
			excess += max(float64(r.scale[kind]*out), 4*slack)
		}
		if back > slack {
			excess += max(float64(r.scale[kind]*back), 4*slack)
		}
	}
	if r.Backhauls && !delivers {
		excess += r.Usual + m[1] + r.loads[customer*r.kinds].back
	}
	return excess
}
