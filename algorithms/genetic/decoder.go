package genetic

import (
	"math"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/repair"
	"github.com/vrplab/vrplab/vrp"
)

// mostTabulated is the most nodes for which the decoder keeps a matrix of legs.
const mostTabulated = 2500

// A decoder is the clustering of Algorithm 6.2: each customer in turn joins the
// current tour if it can, and otherwise starts the next.
type decoder struct {
	model  *eval.Model
	nodes  []vrp.Node
	fleet  []vrp.VehicleType
	mender *repair.Mender
	// legs holds each leg's typical cost where that is not in proportion to its length.
	legs []float32
	// solo holds each customer's cheapest tour of its own, from the whole fleet.
	solo     []eval.Placement
	deferred []int
}

func newDecoder(model *eval.Model, mender *repair.Mender) *decoder {
	p := model.Problem()
	d := &decoder{model: model, nodes: p.Nodes, fleet: p.Fleet, mender: mender, solo: make([]eval.Placement, len(p.Nodes))}
	empty := model.NewPlan()
	for u := 1; u < len(p.Nodes); u++ {
		d.solo[u] = empty.NewTourPlacement(u)
	}
	timed := p.Objective.TravelTime + p.Objective.Duration
	if timed > 0 && len(p.Nodes) <= mostTabulated {
		_, perDistance := model.VehicleCost(0)
		d.legs = make([]float32, 0, len(p.Nodes)*len(p.Nodes))
		for i := range p.Nodes {
			leave := p.Nodes[i].Span().Open + p.Nodes[i].Service
			for j := range p.Nodes {
				drive := model.Arrival(i, j, leave) - leave
				d.legs = append(d.legs, float32(float64(perDistance*model.Distance(i, j))+float64(timed*drive)))
			}
		}
	}
	return d
}

// decode replaces a plan with the tours of an order. A customer who fits neither
// the current tour nor a new one gets a last chance in the others.
func (d *decoder) decode(plan *eval.Plan, order []int) {
	plan.Reset()
	d.deferred = d.deferred[:0]
	var current *eval.Tour
	for _, u := range order {
		if at := d.place(plan, current, u); repair.Found(at) {
			current = plan.Place(u, at)
		} else {
			d.deferred = append(d.deferred, u)
		}
	}
	d.mender.Place(plan, d.deferred)
}

// place prefers an edge of the current tour, then a new route in it, and then
// the cheaper of a new tour and a larger vehicle for this one.
func (d *decoder) place(plan *eval.Plan, tour *eval.Tour, u int) eval.Placement {
	if tour == nil {
		return d.newTour(plan, u)
	}
	here := eval.Placement{Tour: tour, Vehicle: tour.Vehicle()}
	var found, full bool
	if here.Slot, found, full = d.bestEdge(tour, u); found {
		return here
	}
	if d.nodes[u].Demand <= d.fleet[here.Vehicle].Capacity {
		if here.Slot, here.Cost = tour.CheapestAlone(u, math.Inf(1)); repair.Found(here) {
			return here
		}
	}
	if full {
		return plan.Improve(d.newTour(plan, u), tour, u)
	}
	return d.newTour(plan, u)
}

func (d *decoder) newTour(plan *eval.Plan, u int) eval.Placement {
	if solo := d.solo[u]; !repair.Found(solo) || plan.Available(solo.Vehicle) > 0 {
		return solo
	}
	return plan.NewTourPlacement(u)
}

// bestEdge returns the feasible slot with the least detour. Pricing every slot
// exactly would take time quadratic in the length of the tour. full reports
// whether any route lacks the room.
func (d *decoder) bestEdge(tour *eval.Tour, u int) (best eval.Slot, found, full bool) {
	node, least := &d.nodes[u], math.Inf(1)
	deadline := node.Span().Close + node.MaxLateness + vrp.Tolerance
	room := d.fleet[tour.Vehicle()].Capacity + vrp.Tolerance/4 - node.Demand
	free := d.model.Problem().FreeDeparture
	for r := range tour.Routes() {
		if tour.Load(r) > room {
			full = true
			continue
		}
		first, last := tour.Route(r)
		for after := first; after < last && tour.Leave(after) <= deadline; after++ {
			i, j, slot := tour.Node(after), tour.Node(after+1), eval.Slot{After: after}
			detour := d.leg(i, u) + d.leg(u, j) - d.leg(i, j)
			if detour < least && tour.OnTime(u, slot) && (!free || !math.IsInf(tour.InsertionCost(u, slot), 1)) {
				best, least, found = slot, detour, true
			}
		}
	}
	return best, found, full
}

func (d *decoder) leg(i, j int) float64 {
	if d.legs == nil {
		return d.model.Distance(i, j)
	}
	return float64(d.legs[i*len(d.nodes)+j])
}
