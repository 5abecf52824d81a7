package ruinrecreate

import (
	"math/rand/v2"
	"testing"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/trial"
	"github.com/vrplab/vrplab/vrp"
)

// scattered has customers all about the depot, of whom so many fill a vehicle.
func scattered(customers, routeSize int) *vrp.Problem {
	random := rand.New(rand.NewPCG(1, 2))
	p := &vrp.Problem{Nodes: make([]vrp.Node, customers+1), Fleet: []vrp.VehicleType{{Capacity: float64(routeSize), DistanceCost: 1, MaxRoutes: 1}}, Objective: vrp.TotalCost()}
	for i := 1; i < len(p.Nodes); i++ {
		p.Nodes[i] = vrp.Node{X: 1000*random.Float64() - 500, Y: 1000*random.Float64() - 500, Demand: 1}
	}
	return p
}

func TestALargePlainProblemStartsFromSavings(t *testing.T) {
	p := scattered(leastLarge, 30)
	first := func() float64 {
		r, _ := trial.Execute(t, "ruin-recreate", algorithms.Task{Problem: p, Seed: 1, Budget: algorithms.Budget{Iterations: 1}})
		if !r.Evaluation.Feasible() {
			t.Fatal(r.Evaluation.Violations)
		}
		return r.Evaluation.Objective
	}
	bySavings := first()
	p.Fleet[0].MaxTourTime = 1e9 // This binds nothing, but the problem is no longer plain.
	if byInsertion := first(); bySavings > 0.9*byInsertion {
		t.Errorf("savings give %v, and insertion %v", bySavings, byInsertion)
	}
	p.Fleet[0].MaxTourTime, p.Fleet[0].Count = 0, leastLarge/30 // Savings alone would need more vehicles.
	first()
}
