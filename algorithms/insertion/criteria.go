package insertion

import (
	"math"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
)

// weights holds α1, α2 and α3 of (4.11), μ of (4.12) and λ of (4.19).
type weights struct{ distance, time, vehicle, arc, depot float64 }

func readWeights(params algorithms.Values) weights {
	return weights{
		distance: params.Float("distance_weight"), time: params.Float("time_weight"), vehicle: params.Float("vehicle_weight"),
		arc: params.Float("arc_weight"), depot: params.Float("depot_weight"),
	}
}

// A candidate is a customer's best insertion into the current route.
type candidate struct {
	customer, vehicle int
	slot              eval.Slot
	// gain is the selection criterion (4.19): what serving the customer here
	// saves over a tour of its own.
	gain float64
}

// consider rates a customer for the tour's last route. A larger vehicle must pay
// for itself, or every route would grow to fill the largest.
func (b *builder) consider(tour *eval.Tour, u int) (c candidate, ok bool) {
	node, own := &b.problem.Nodes[u], tour.Vehicle()
	load := tour.Load(tour.Routes()-1) + node.Demand
	vehicle := own
	if !b.fleet.holds(own, load) {
		if vehicle, ok = b.fleet.cheapestAvailable(load); !ok {
			return c, false
		}
	}
	if tour = b.refitted(tour, vehicle); tour == nil {
		return c, false
	}
	slot, cost := b.bestSlot(tour, u)
	if math.IsInf(cost, 1) {
		return c, false
	}
	cost += float64(b.vehicle * b.fleet.savings(own, vehicle, load))
	opening := b.problem.Opening()
	remoteness := b.model.Distance(0, u) + b.model.Arrival(0, u, opening) - opening
	gain := float64(b.depot*remoteness) + node.Service + b.fleet.costToCarry(node.Demand) - cost
	return candidate{u, vehicle, slot, gain}, vehicle == own || gain > 0
}

// bestSlot is (4.10) without the vehicle savings, which are the same in every slot.
func (b *builder) bestSlot(tour *eval.Tour, u int) (best eval.Slot, least float64) {
	least = math.Inf(1)
	first, last := tour.Route(tour.Routes() - 1)
	for after := first; after < last; after++ {
		if b.arcs.excludes(tour.Node(after), u, tour.Node(after+1)) {
			b.pruned++
			continue
		}
		b.evaluated++
		slot := eval.Slot{After: after}
		if !tour.OnTime(u, slot) {
			continue
		}
		if cost := b.slotCost(tour, u, after); cost < least && (!b.problem.FreeDeparture || fits(tour, u, slot)) {
			best, least = slot, cost
		}
	}
	return best, least
}

// slotCost weighs the detour (4.12) and the delay at the next stop (4.13).
func (b *builder) slotCost(tour *eval.Tour, u, after int) float64 {
	m, node := b.model, &b.problem.Nodes[u]
	i, j, leave := tour.Node(after), tour.Node(after+1), tour.Leave(after)
	detour := m.Distance(i, u) + m.Distance(u, j) - float64(b.arc*m.Distance(i, j))
	start, _, _ := node.Serve(m.Arrival(i, u, max(leave, node.Release)))
	delay := m.Arrival(u, j, start+node.Service) - m.Arrival(i, j, leave)
	return float64(b.distance*detour) + float64(b.time*delay)
}
