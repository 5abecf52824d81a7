package algorithms_test

import (
	"context"
	"fmt"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/vrp"
)

// An algorithm that sends a vehicle to each customer. Passing it to Register
// would make it available to specs.
func Example() {
	dedicated := algorithms.Algorithm{
		Name: "dedicated",
		Solve: func(_ context.Context, run *algorithms.Run) (algorithms.Answer, error) {
			var s vrp.Solution
			for c := 1; c <= run.Problem.Customers(); c++ {
				s.Tours = append(s.Tours, vrp.Tour{Routes: [][]int{{c}}})
			}
			return algorithms.Answer{Solution: s, Unpriced: true}, nil
		},
	}
	problem := &vrp.Problem{
		Nodes:     []vrp.Node{{}, {X: 3}, {Y: 4}},
		Fleet:     []vrp.VehicleType{{Capacity: 1, DistanceCost: 1}},
		Objective: vrp.TotalCost(),
	}
	result, err := dedicated.Execute(context.Background(), algorithms.Task{Problem: problem})
	fmt.Println(result.Evaluation.Objective, err)
	// Output: 14 <nil>
}
