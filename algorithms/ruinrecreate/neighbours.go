package ruinrecreate

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/nearby"
	"github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/tourset"
)

const mostNeighbours = tourset.MostAdded - 1

// findNeighbours lists, for each customer, itself and then the nearest others: in
// place, and in place and time. Once hurried, it lists a few that merely lie about it.
func findNeighbours(m *eval.Model, size int, hurried func() bool) (nearest, timely [][]int32) {
	near, nodes := nearby.New(m, size), len(m.Problem().Nodes)
	nearest, timely = make([][]int32, nodes), make([][]int32, nodes)
	for u := 1; u < nodes; u++ {
		var inPlace, inTime []int
		if hurried() {
			inPlace = near.Beside(u)
		} else {
			inPlace, inTime = near.Lists(u)
		}
		if nearest[u] = listOf(u, inPlace); inTime == nil || slices.Equal(inPlace, inTime) {
			timely[u] = nearest[u]
		} else {
			timely[u] = listOf(u, inTime)
		}
	}
	return nearest, timely
}

func listOf(u int, others []int) []int32 {
	list := append(make([]int32, 0, len(others)+1), int32(u))
	for _, v := range others {
		list = append(list, int32(v))
	}
	return list
}
