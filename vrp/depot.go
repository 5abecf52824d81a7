package vrp

import (
	"math"
	"slices"
)

// Places returns the number of places, by which the network's matrices and methods
// go: the first depot, the customers, and then the other depots.
func (p *Problem) Places() int { return len(p.Nodes) + len(p.OtherDepots) }

// Place returns the depot or the customer at a place.
func (p *Problem) Place(i int) *Node {
	if i < len(p.Nodes) {
		return &p.Nodes[i]
	}
	return &p.OtherDepots[i-len(p.Nodes)]
}

// Depots returns the number of depots. Depot 0 is Nodes[0], and OtherDepots follow.
func (p *Problem) Depots() int { return 1 + len(p.OtherDepots) }

// DepotPlace returns the place of a depot.
func (p *Problem) DepotPlace(depot int) int {
	if depot == 0 {
		return 0
	}
	return p.Customers() + depot
}

// Depot returns the node of a depot.
func (p *Problem) Depot(depot int) *Node { return p.Place(p.DepotPlace(depot)) }

// ReloadDepots returns, in order, the depots at which a vehicle type may reload:
// those that list it or, if none does, the one at which it starts.
func (p *Problem) ReloadDepots(vehicle int) (depots []int) {
	for depot := range p.Depots() {
		if slices.Contains(p.Depot(depot).Reloaders, vehicle) {
			depots = append(depots, depot)
		}
	}
	if depots == nil {
		return []int{p.Fleet[vehicle].Start}
	}
	return depots
}

// Hours returns the earliest start of a vehicle type's tour, and the end of its
// shift, which is +Inf if it has none.
func (p *Problem) Hours(vehicle int) Window {
	v := &p.Fleet[vehicle]
	hours := Window{max(v.Shift.Open, p.Depot(v.Start).Span().Open), v.Shift.Close}
	if hours.Close == 0 {
		hours.Close = math.Inf(1)
	}
	return hours
}

// LatestReload is LatestReloadAt for the first depot.
func (p *Problem) LatestReload() float64 { return p.LatestReloadAt(0) }

// LatestReloadAt returns the latest arrival at a depot after which a vehicle may
// start another route there: (2.54), and the margin of §4.3.
func (p *Problem) LatestReloadAt(depot int) float64 {
	node := p.Depot(depot)
	return node.Span().Close - max(node.Service, p.ReloadMargin)
}
