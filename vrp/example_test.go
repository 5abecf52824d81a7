package vrp_test

import (
	"fmt"

	"github.com/vrplab/vrplab/vrp"
)

func ExampleCheck() {
	problem := &vrp.Problem{
		Nodes: []vrp.Node{
			{Name: "depot"},
			{X: 3, Demand: 6},
			{X: 3, Y: 4, Demand: 6, Windows: []vrp.Window{{Open: 10, Close: 20}}},
		},
		Fleet:     []vrp.VehicleType{{Capacity: 10, DistanceCost: 1}},
		Objective: vrp.TotalCost(),
	}
	for _, routes := range [][][]int{{{1, 2}}, {{1}, {2}}} {
		e := vrp.Check(problem, vrp.Solution{Tours: []vrp.Tour{{Routes: routes}}})
		fmt.Println(e.Objective, e.Violations)
	}
	// Output:
	// 12 [tour 1: route 1 carries 12, but the vehicle holds 10]
	// 16 []
}
