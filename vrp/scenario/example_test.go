package scenario_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vrplab/vrplab/vrp"
	"github.com/vrplab/vrplab/vrp/scenario"
)

func ExampleSample() {
	// The drive takes 100 on paper, and the window closes at 110.
	p := &vrp.Problem{
		Nodes:     []vrp.Node{{}, {X: 100, Windows: []vrp.Window{{Close: 110}}}},
		Fleet:     []vrp.VehicleType{{Capacity: 1, DistanceCost: 1}},
		Objective: vrp.TotalCost(),
	}
	plan := vrp.Check(p, vrp.Solution{Tours: []vrp.Tour{{Routes: [][]int{{1}}}}})
	outlook, err := scenario.Sample(context.Background(), p, plan.Tours, scenario.Defaults(10_000))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("late on %.0f%% of days\n", 100*outlook.Customers[0].Late)
	// Output: late on 28% of days
}
