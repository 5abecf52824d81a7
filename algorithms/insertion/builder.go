package insertion

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// A builder carries out Algorithm 4.1, any number of times.
type builder struct {
	run     *algorithms.Run
	problem *vrp.Problem
	model   *eval.Model
	plan    *eval.Plan
	weights
	fleet fleet
	seeds *seedRule
	arcs  *arcs // nil without pruning

	unrouted []int
	// refits holds the current tour as it would be on each vehicle type.
	refits            []refit
	evaluated, pruned int
}

type refit struct {
	tour  *eval.Tour
	fresh bool
}

func newBuilder(run *algorithms.Run, plan *eval.Plan) *builder {
	b := &builder{
		run: run, problem: run.Problem, model: plan.Model(), plan: plan,
		weights: readWeights(run.Params), fleet: newFleet(plan, run.Params.Text("savings")), seeds: newSeedRule(run),
	}
	if run.Params.Bool("pruning") {
		b.arcs = newArcs(b.model)
	}
	for vehicle := range b.problem.Fleet {
		b.refits = append(b.refits, refit{tour: b.model.NewTour(vehicle)})
	}
	return b
}

// build fills the plan with every customer that it can route, but for one that
// is withheld, unless that is 0. If the run stops, the rest are left as orphans.
func (b *builder) build(withheld int) {
	b.plan.Reset()
	b.seeds.reset()
	b.unrouted = b.plan.AppendOrphans(b.unrouted[:0])
	if withheld != 0 {
		b.retire(withheld)
	}
	for !b.run.Stopped() {
		tour := b.openTour()
		if tour == nil {
			return
		}
		b.expand(tour)
		for b.openRoute(tour) {
			b.expand(tour)
		}
	}
}

// openTour gives a seed customer the cheapest vehicle that can serve it. It
// returns nil if there is no such pair.
func (b *builder) openTour() *eval.Tour {
	seed := b.seeds.choose(b.unrouted, func(u int) bool { return !math.IsInf(b.plan.NewTourPlacement(u).Cost, 1) })
	if seed == 0 {
		return nil
	}
	b.retire(seed)
	return b.plan.Place(seed, b.plan.NewTourPlacement(seed))
}

// openRoute adds a route to the end of the tour, if any seed customer fits there.
func (b *builder) openRoute(tour *eval.Tour) bool {
	slot := eval.Slot{After: tour.Stops() - 1, Alone: true}
	seed := b.seeds.choose(b.unrouted, func(u int) bool { return fits(tour, u, slot) })
	if seed != 0 {
		b.retire(seed)
		tour.Insert(seed, slot)
	}
	return seed != 0
}

// expand inserts into the tour's last route, by (4.18), until nobody fits.
func (b *builder) expand(tour *eval.Tour) {
	b.arcs.forget()
	b.arcs.learn(0, b.unrouted)
	b.arcs.learn(tour.Node(tour.Stops()-2), b.unrouted)
	for !b.run.Stopped() {
		for vehicle := range b.refits {
			b.refits[vehicle].fresh = false
		}
		best := candidate{gain: math.Inf(-1)}
		for _, u := range b.unrouted {
			if c, ok := b.consider(tour, u); ok && c.gain > best.gain {
				best = c
			}
		}
		if best.customer == 0 {
			return
		}
		b.retire(best.customer)
		b.arcs.learn(best.customer, b.unrouted)
		tour.SetVehicle(best.vehicle)
		tour.Insert(best.customer, best.slot)
	}
}

func (b *builder) retire(customer int) {
	i := slices.Index(b.unrouted, customer)
	b.unrouted = slices.Delete(b.unrouted, i, i+1)
	b.seeds.retire(customer, b.unrouted)
}

// refitted returns the tour as it would be on a vehicle type, or nil if that
// type's hours or cap on routes rule it out.
func (b *builder) refitted(tour *eval.Tour, vehicle int) *eval.Tour {
	if vehicle == tour.Vehicle() {
		return tour
	}
	r := &b.refits[vehicle]
	if !r.fresh {
		var room [64]int
		r.tour.Set(vehicle, tour.AppendSequence(room[:0]))
		r.fresh = true
	}
	if math.IsInf(r.tour.Cost(), 1) {
		return nil
	}
	return r.tour
}

// fits is Tour.Fits, and also sees a limit on the time of a tour whose start is free.
func fits(tour *eval.Tour, customer int, slot eval.Slot) bool {
	return tour.Fits(customer, slot) && !math.IsInf(tour.InsertionCost(customer, slot), 1)
}
