package nearby

import (
	"slices"
	"testing"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

func TestNeighboursAreNearInSpaceAndTime(t *testing.T) {
	morning, evening := []vrp.Window{{Close: 100}}, []vrp.Window{{Open: 900, Close: 1000}}
	p := &vrp.Problem{
		Nodes:     []vrp.Node{{}, {X: 1, Windows: morning}, {X: 2, Windows: evening}, {X: 9}, {X: 5, Windows: morning}},
		Fleet:     []vrp.VehicleType{{Capacity: 1, DistanceCost: 1}},
		Objective: vrp.TotalCost(),
	}
	for size, want := range map[int][]int{1: {4}, 2: {4, 3}, 10: {4, 3, 2}} {
		if got := New(eval.New(p), size).Neighbours(1); !slices.Equal(got, want) {
			t.Errorf("the nearest %d are %v, want %v", size, got, want)
		}
	}
}
