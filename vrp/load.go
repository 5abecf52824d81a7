package vrp

import (
	"encoding/json"
	"slices"
)

// Amounts holds a figure for each of Problem.OtherLoads, in that order. It is an
// array so that a VehicleType can be compared.
type Amounts [7]float64

// MarshalJSON leaves out the zeros at the end, which reading puts back.
func (a Amounts) MarshalJSON() ([]byte, error) { return json.Marshal(a.used()) }

func (a Amounts) used() []float64 {
	n := len(a)
	for n > 0 && a[n-1] == 0 {
		n--
	}
	return a[:n]
}

// Kinds returns the number of kinds of load. Kind 0 is that of Demand, Pickup and
// Capacity, and OtherLoads follow.
func (p *Problem) Kinds() int { return 1 + len(p.OtherLoads) }

// Load returns how much of a kind of load is delivered here, and how much is picked up.
func (n *Node) Load(kind int) (demand, pickup float64) {
	if kind == 0 {
		return n.Demand, n.Pickup
	}
	return n.OtherDemands[kind-1], n.OtherPickups[kind-1]
}

// Collects reports whether anything is picked up here.
func (n *Node) Collects() bool { return n.Pickup > 0 || n.OtherPickups != Amounts{} }

// Admits reports whether a vehicle type may serve this customer.
func (n *Node) Admits(vehicle int) bool {
	return len(n.Vehicles) == 0 || slices.Contains(n.Vehicles, vehicle)
}

// Holds returns the vehicle's capacity for a kind of load.
func (v *VehicleType) Holds(kind int) float64 {
	if kind == 0 {
		return v.Capacity
	}
	return v.OtherCapacities[kind-1]
}

// Peak returns the most of a kind of load that is on board along a route. A route
// leaves with all its deliveries, and unloads at each customer before it picks up.
func (p *Problem) Peak(route []int, kind int) float64 {
	var load float64
	for _, c := range route {
		demand, _ := p.Nodes[c].Load(kind)
		load += demand
	}
	peak := load
	for _, c := range route {
		demand, pickup := p.Nodes[c].Load(kind)
		load += pickup - demand
		peak = max(peak, load)
	}
	return peak
}

// checkLoads judges what a route carries, and for whom.
func (d *driver) checkLoads(number int, route []int) {
	p := d.p
	for kind := range p.Kinds() {
		if peak, room := p.Peak(route, kind), d.vehicle.Holds(kind); peak > room+Tolerance {
			of := ""
			if kind > 0 {
				of = " of " + p.OtherLoads[kind-1]
			}
			d.breaks(OverCapacity, 0, "route %d carries %.8g%s, but the vehicle holds %.8g", number, peak, of, room)
		}
	}
	for i, c := range route {
		switch node := &p.Nodes[c]; {
		case !p.Backhauls:
		case i == 0 && node.Collects() && !slices.ContainsFunc(route, func(c int) bool { return !p.Nodes[c].Collects() }):
			d.breaks(BackhaulOrder, c, "route %d makes pickups, but no delivery", number)
		case i > 0 && !node.Collects() && p.Nodes[route[i-1]].Collects():
			d.breaks(BackhaulOrder, c, "the delivery to customer %d follows the pickup from customer %d", c, route[i-1])
		}
		if !p.Nodes[c].Admits(d.schedule.Vehicle) {
			d.breaks(WrongVehicle, c, "customer %d may not be served by vehicle type %d", c, d.schedule.Vehicle+1)
		}
	}
}
