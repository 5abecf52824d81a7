package eval_test

import (
	"fmt"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// Cheapest insertion, with one vehicle that has to reload.
func Example() {
	problem := &vrp.Problem{
		Nodes:     []vrp.Node{{}, {X: 3, Demand: 5}, {X: 3, Y: 4, Demand: 5}, {X: -2, Demand: 8}},
		Fleet:     []vrp.VehicleType{{Capacity: 10, DistanceCost: 1, Count: 1}},
		Objective: vrp.TotalCost(),
	}
	plan := eval.New(problem).NewPlan()
	for _, customer := range plan.AppendOrphans(nil) {
		plan.Place(customer, plan.BestPlacement(customer))
	}
	fmt.Println(plan.Solution().Tours[0].Routes, plan.Cost())
	// Output: [[3] [2 1]] 16
}
