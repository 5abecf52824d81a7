package lp

import "github.com/vrplab/vrplab/vrp"

// pairs yields every ordered pair of different customers.
func (m *model) pairs(yield func(i, j int) bool) {
	for i := 1; i <= m.n; i++ {
		for j := 1; j <= m.n; j++ {
			if i != j && !yield(i, j) {
				return
			}
		}
	}
}

// An arc gives the variable for a way from i to j with a vehicle of type t.
type arc func(i, j, t int) sum

func drive(i, j, t int) sum { return variable("drive", i, j, t+1) }

func (m *model) reload(i, j, t int) sum {
	if i == 0 || j == 0 || m.p.Fleet[t].MaxRoutes == 1 {
		return sum{}
	}
	return variable("reload", i, j, t+1)
}

// follows is 1 if j comes next after i in a tour, with or without a reload.
func (m *model) follows(i, j, t int) sum { return drive(i, j, t).plus(m.reload(i, j, t)) }

func (m *model) anyType(a arc, i, j int) (total sum) {
	for t := range m.p.Fleet {
		total.add(1, a(i, j, t))
	}
	return total
}

// around adds up a term for each node but i.
func (m *model) around(i int, each func(j int) sum) (total sum) {
	for j := range m.p.Nodes {
		if j != i {
			total.add(1, each(j))
		}
	}
	return total
}

// visit is 1 if a vehicle of type t visits i.
func (m *model) visit(i, t int) sum {
	return m.around(i, func(j int) sum { return m.follows(j, i, t) })
}

// ofVehicle is a property of the vehicle that visits i, or 0 for an orphan.
func (m *model) ofVehicle(i int, property func(vrp.VehicleType) float64) (total sum) {
	for t, vehicle := range m.p.Fleet {
		total.add(property(vehicle), m.visit(i, t))
	}
	return total
}

// served is 1 unless i is an orphan.
func (m *model) served(i int) sum {
	if m.p.Objective.Orphans == 0 {
		return constant(1)
	}
	return constant(1).minus(variable("orphan", i))
}

func (m *model) reloadsBefore(i int) sum {
	return m.around(i, func(j int) sum { return m.anyType(m.reload, j, i) })
}

func (m *model) reloadsAfter(i int) sum {
	return m.around(i, func(j int) sum { return m.anyType(m.reload, i, j) })
}

func (m *model) flows() {
	m.comment("Each customer is visited once, and left by the same type of vehicle: (2.56) to (2.59).")
	for i := 1; i <= m.n; i++ {
		m.equal(m.ofVehicle(i, func(vrp.VehicleType) float64 { return 1 }), m.served(i))
		for t := range m.p.Fleet {
			m.equal(m.visit(i, t), m.around(i, func(j int) sum { return m.follows(i, j, t) }))
		}
	}
	m.comment("The size of the fleet.")
	for t, vehicle := range m.p.Fleet {
		if vehicle.Count > 0 {
			m.atMost(m.visit(0, t), constant(float64(vehicle.Count)))
		}
	}
}

func (m *model) sequences() {
	n := float64(m.n)
	m.comment("Positions rise along a tour, so that every tour passes the depot.")
	for i, j := range m.pairs {
		m.atMostIf(m.anyType(m.follows, i, j), n, variable("position", i).plus(constant(1)), variable("position", j))
		if i < j {
			m.atMost(m.anyType(m.follows, i, j).plus(m.anyType(m.follows, j, i)), constant(1))
		}
	}
	capped := false
	for _, vehicle := range m.p.Fleet {
		capped = capped || vehicle.MaxRoutes > 1
	}
	if !capped {
		return
	}
	m.comment("The number of routes in a tour: (2.73).")
	for i, j := range m.pairs {
		m.atMostIf(m.anyType(m.follows, i, j), n, variable("reloads", i).plus(m.anyType(m.reload, i, j)), variable("reloads", j))
	}
	for i := 1; i <= m.n; i++ {
		m.atMost(variable("reloads", i), m.ofVehicle(i, func(v vrp.VehicleType) float64 {
			if v.MaxRoutes == 0 {
				return n - 1
			}
			return float64(min(v.MaxRoutes, m.n) - 1)
		}))
	}
}

// loads treats the load as a flow along the arcs, which bounds the optimum more
// tightly than a running total does.
func (m *model) loads() {
	m.comment("Capacity: (2.60). load_i_j is on board between i and j.")
	all := 0.0
	for _, node := range m.p.Nodes[1:] {
		all += node.Demand
	}
	for j := 1; j <= m.n; j++ {
		var change sum
		for i := range m.p.Nodes {
			if i == j {
				continue
			}
			var room sum
			for t, vehicle := range m.p.Fleet {
				arcs := drive(i, j, t)
				if i == 0 {
					arcs.add(1, m.around(j, func(k int) sum { return m.reload(k, j, t) }))
				}
				room.add(min(vehicle.Capacity, all), arcs)
			}
			m.atMost(variable("load", i, j), room)
			change.add(1, variable("load", i, j))
			if i > 0 {
				change.add(-1, variable("load", j, i))
			}
		}
		m.equal(change, m.served(j).times(m.p.Nodes[j].Demand))
	}
}
