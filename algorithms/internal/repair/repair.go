// Package repair finds places for the orphans of a plan whose tours are feasible.
package repair

import (
	"math"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
)

// A Mender completes plans of one problem. It draws no random numbers.
type Mender struct {
	run              *algorithms.Run
	orphans, ejected []int
	// failures counts how often each customer has found no place.
	failures []int
	stirred  int // the customer that stir tried last
	best     *eval.Plan
}

// New returns a mender for a run.
func New(run *algorithms.Run, model *eval.Model) *Mender {
	return &Mender{run: run, failures: make([]int, len(run.Problem.Nodes)), best: model.NewPlan()}
}

// Complete places the orphans, and tries briefly to make room for any that do not fit.
func (m *Mender) Complete(plan *eval.Plan) { m.mend(plan, 10) }

// Finish is Complete for a run's answer: it tries much longer.
func (m *Mender) Finish(plan *eval.Plan) { m.mend(plan, 20*m.run.Problem.Customers()) }

func (m *Mender) mend(plan *eval.Plan, ejections int) {
	m.orphans = plan.AppendOrphans(m.orphans[:0])
	m.Place(plan, m.orphans)
	if plan.Orphans() > 0 {
		m.makeRoom(plan, ejections)
	}
	for _, tour := range plan.Tours() {
		Resize(plan, tour)
	}
	if m.run.Problem.Objective.Orphans > 0 {
		abandon(plan)
	}
}

// Place gives each of some orphans in turn its cheapest placement, if it has one.
// Once the run has stopped it looks no further than it must.
func (m *Mender) Place(plan *eval.Plan, orphans []int) {
	var last *eval.Tour
	for _, u := range orphans {
		at := nowhere
		if last != nil && m.run.Stopped() {
			at = plan.Improve(plan.NewTourPlacement(u), last, u)
		}
		if !Found(at) {
			at = plan.BestPlacement(u)
		}
		if Found(at) {
			last = plan.Place(u, at)
		}
	}
}

var nowhere = eval.Placement{Cost: math.Inf(1)}

// Found reports whether a placement exists.
func Found(at eval.Placement) bool { return !math.IsInf(at.Cost, 1) }

// Resize moves a tour to the cheapest available vehicle type that can drive it.
func Resize(plan *eval.Plan, tour *eval.Tour) {
	for vehicle := range plan.Model().Problem().Fleet {
		if plan.Available(vehicle) > 0 && tour.CostOn(vehicle) < tour.Cost() {
			tour.SetVehicle(vehicle)
		}
	}
}

// Extract takes a customer out of its tour, and returns the tour, which may then
// be infeasible.
func Extract(plan *eval.Plan, customer int) *eval.Tour {
	tour := plan.TourOf(customer)
	stop := tour.Find(customer)
	tour.Remove(stop, stop)
	return tour
}

// abandon gives up the customers, and then the tours, that cost more to serve
// than to leave as orphans.
func abandon(plan *eval.Plan) {
	m := plan.Model()
	for u := 1; u <= m.Problem().Customers(); u++ {
		if tour, price := plan.TourOf(u), m.Forfeit(u); tour != nil && tour.Cost() > price {
			plan.Mark()
			if before := tour.Cost(); Extract(plan, u).Cost()+price >= before {
				plan.Undo()
			}
		}
	}
	for _, tour := range plan.Tours() {
		price := 0.0
		for stop := range tour.Stops() {
			if u := tour.Node(stop); u != 0 {
				price += m.Forfeit(u)
			}
		}
		if tour.Cost() > price {
			tour.Set(tour.Vehicle(), nil)
		}
	}
}
