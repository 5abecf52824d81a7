package genetic

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/repair"
)

// A nursery turns chromosomes into solutions, and keeps the best.
type nursery struct {
	run    *algorithms.Run
	decode func(plan *eval.Plan, order []int)
	mender *repair.Mender
	polish bool

	plan, incumbent *eval.Plan
	least           float64
}

func newNursery(run *algorithms.Run) *nursery {
	model := eval.New(run.Problem)
	n := &nursery{
		run: run, mender: repair.New(run, model), polish: run.Params.Bool("polish"),
		plan: model.NewPlan(), incumbent: model.NewPlan(), least: math.Inf(1),
	}
	n.decode = newDecoder(model, n.mender).decode
	return n
}

// raise gives a new chromosome its routes and cost. The clone of a parent has the parent's.
func (n *nursery) raise(x *individual, parents ...*individual) {
	for _, parent := range parents {
		if slices.Equal(x.Order, parent.Order) {
			x.copyFrom(parent)
			return
		}
	}
	n.decode(n.plan, x.Order)
	x.express(n.plan)
	n.offer(n.plan, x.Objective)
}

// adopt makes an individual of a solution.
func (n *nursery) adopt(x *individual, plan *eval.Plan) {
	x.inherit(plan)
	n.offer(plan, x.Objective)
}

func (n *nursery) offer(plan *eval.Plan, cost float64) {
	if cost < n.least {
		n.incumbent.CopyFrom(plan)
		n.least = cost
	}
}

// finish returns the incumbent, after the final local optimisation.
func (n *nursery) finish() *eval.Plan {
	n.mender.Finish(n.incumbent)
	return n.incumbent
}
