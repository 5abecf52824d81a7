package population

import (
	"testing"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// Customers lie along a line, so the cheapest plan serves them in order.
func TestACloseNewcomerMeetsItsLikeAlone(t *testing.T) {
	p := &vrp.Problem{Fleet: []vrp.VehicleType{{Capacity: 1, DistanceCost: 1, MaxRoutes: 1}}, Objective: vrp.TotalCost()}
	for x := range 13 {
		p.Nodes = append(p.Nodes, vrp.Node{X: float64(x)})
	}
	model := eval.New(p)
	plan := func(sequence ...int) *eval.Plan {
		plan := model.NewPlan()
		plan.Open(0).Set(0, sequence)
		return plan
	}
	all := New([]*eval.Plan{plan(1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), plan(1, 7, 2, 8, 3, 9, 4, 10, 5, 11, 6, 12)})
	near, worst := plan(2, 1, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12), all.Worst().Cost
	if all.Offer(near, 1); all.Worst().Cost != worst {
		t.Error("at first, a near copy of the best took the place of a different plan")
	}
	if all.Offer(near, 0); all.Worst().Cost != near.Cost() || all.Best().Cost != 24 {
		t.Errorf("at the end, the costs are %v and %v", all.Best().Cost, all.Worst().Cost)
	}
}
