package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// An incumbent is the best plan that a search has met. Saving copies only the
// tours that changed since the last save, so its cost does not grow with the problem.
type incumbent struct {
	cost  float64
	tours []savedTour
	stale []int
}

type savedTour struct {
	vehicle  int
	sequence []int
	stale    bool
}

func (b *incumbent) touch(tour int) {
	for len(b.tours) <= tour {
		b.tours = append(b.tours, savedTour{})
	}
	if !b.tours[tour].stale {
		b.tours[tour].stale, b.stale = true, append(b.stale, tour)
	}
}

func (b *incumbent) touchAll() {
	for k := range b.tours {
		b.touch(k)
	}
}

func (b *incumbent) save(plan *eval.Plan, cost float64) {
	tours := plan.Tours()
	for _, k := range b.stale {
		saved := &b.tours[k]
		saved.stale, saved.sequence = false, saved.sequence[:0]
		if k < len(tours) {
			saved.vehicle, saved.sequence = tours[k].Vehicle(), tours[k].AppendSequence(saved.sequence)
		}
	}
	b.cost, b.stale = cost, b.stale[:0]
}

func (b *incumbent) restore(plan *eval.Plan) {
	plan.Reset()
	for _, saved := range b.tours {
		if len(saved.sequence) > 0 {
			plan.Open(saved.vehicle).Set(saved.vehicle, saved.sequence)
		}
	}
}
