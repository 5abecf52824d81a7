package repair

import (
	"slices"
	"testing"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

func finish(p *vrp.Problem) vrp.Evaluation {
	plan := eval.New(p).NewPlan()
	New(&algorithms.Run{Problem: p}, plan.Model()).Finish(plan)
	return vrp.Check(p, plan.Solution())
}

func TestEjectionsFillATightFleet(t *testing.T) {
	p := &vrp.Problem{
		Nodes: []vrp.Node{{}}, Objective: vrp.TotalCost(),
		Fleet: []vrp.VehicleType{{Capacity: 10, Count: 3, MaxRoutes: 1, DistanceCost: 1}},
	}
	for _, demand := range []float64{2, 3, 4, 6, 7, 8} {
		p.Nodes = append(p.Nodes, vrp.Node{X: demand, Demand: demand})
	}
	if e := finish(p); !e.Feasible() {
		t.Errorf("violations: %v", e.Violations)
	}
}

func TestWhatCostsMoreThanItsPriceIsAbandoned(t *testing.T) {
	p := &vrp.Problem{
		Nodes:     []vrp.Node{{}, {X: 1, Demand: 1}, {X: 90, Demand: 1}, {Y: 30, Demand: 5}, {Y: 30, Demand: 5}},
		Fleet:     []vrp.VehicleType{{Capacity: 10, MaxRoutes: 1, DistanceCost: 1}},
		Objective: vrp.Objective{Distance: 1, Orphans: 25},
	}
	if e := finish(p); !slices.Equal(e.Orphans, []int{2, 3, 4}) {
		t.Errorf("the orphans are %v, want all but customer 1", e.Orphans)
	}
}
