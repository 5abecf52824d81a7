// Package incumbent keeps the best plan that a search has met.
package incumbent

import "github.com/vrplab/vrplab/algorithms/eval"

// A Plan is a saved one. Saving copies only the
// tours that changed since the last save, so its cost does not grow with the problem.
type Plan struct {
	Cost  float64
	tours []savedTour
	stale []int
}

type savedTour struct {
	vehicle  int
	sequence []int
	stale    bool
}

// Touch notes that a tour has changed.
func (b *Plan) Touch(tour int) {
	for len(b.tours) <= tour {
		b.tours = append(b.tours, savedTour{})
	}
	if !b.tours[tour].stale {
		b.tours[tour].stale, b.stale = true, append(b.stale, tour)
	}
}

// TouchAll notes that any tour may have changed.
func (b *Plan) TouchAll() {
	for k := range b.tours {
		b.Touch(k)
	}
}

// Save keeps a plan whose changed tours have all been touched.
func (b *Plan) Save(plan *eval.Plan, cost float64) {
	tours := plan.Tours()
	for _, k := range b.stale {
		saved := &b.tours[k]
		saved.stale, saved.sequence = false, saved.sequence[:0]
		if k < len(tours) {
			saved.vehicle, saved.sequence = tours[k].Vehicle(), tours[k].AppendSequence(saved.sequence)
		}
	}
	b.Cost, b.stale = cost, b.stale[:0]
}

// Restore sets a plan to the saved one.
func (b *Plan) Restore(plan *eval.Plan) {
	plan.Reset()
	for _, saved := range b.tours {
		if len(saved.sequence) > 0 {
			plan.Open(saved.vehicle).Set(saved.vehicle, saved.sequence)
		}
	}
}
