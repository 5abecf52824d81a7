package moves_test

import (
	"fmt"
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/moves"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	moves.Register(moves.Move{
		Name: "overtake",
		Help: "Exchanges a customer with the next stop.",
		Propose: func(s *moves.Search, u moves.Segment) {
			s.Swap(u, u.Next(1))
		},
	})
}

// A move of one's own untangles a route around a square.
func Example() {
	model := eval.New(&vrp.Problem{
		Nodes:     []vrp.Node{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}},
		Fleet:     []vrp.VehicleType{{Capacity: 1, DistanceCost: 1}},
		Objective: vrp.TotalCost(),
	})
	plan := model.NewPlan()
	plan.Open(0).Set(0, []int{1, 3, 2})

	search, err := moves.NewSearch(model, rand.New(rand.NewPCG(1, 1)), moves.Options{Moves: []string{"overtake"}})
	if err != nil {
		fmt.Println(err)
		return
	}
	search.Descend(plan, func() bool { return false })
	fmt.Println(plan.Solution().Tours[0].Routes, plan.Cost())
	// Output: [[1 2 3]] 4
}
