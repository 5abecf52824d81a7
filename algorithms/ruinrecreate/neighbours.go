package ruinrecreate

import (
	"cmp"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

const (
	mostNeighbours = 64
	// timelyChoice is how many of the nearest customers compete for the timely list.
	timelyChoice = 160
	// waitWeight is the distance that a unit of forced waiting counts as (Vidal et al., 2013).
	waitWeight = 0.2
)

type neighbour struct {
	customer   int32
	remoteness float64
}

func byRemoteness(a, b neighbour) int {
	return cmp.Or(cmp.Compare(a.remoteness, b.remoteness), cmp.Compare(a.customer, b.customer))
}

// findNeighbours lists, for each customer, itself and then the nearest others.
// Once hurried, it lists a few that are merely next to it in the grid.
func findNeighbours(m *eval.Model, windows bool, hurried func() bool) (nearest, timely [][]int32) {
	p := m.Problem()
	nearest, timely = make([][]int32, len(p.Nodes)), make([][]int32, len(p.Nodes))
	wanted := mostNeighbours
	if windows {
		wanted = timelyChoice
	}
	grid := newGrid(p, wanted)
	var found []neighbour
	for u := 1; u < len(p.Nodes); u++ {
		if hurried() {
			nearest[u] = grid.beside(u)
			timely[u] = nearest[u]
			continue
		}
		found = found[:0]
		grid.around(u, func(v int) {
			if v != u {
				found = append(found, neighbour{int32(v), min(m.Distance(u, v), m.Distance(v, u))})
			}
		})
		found = least(found, wanted)
		nearest[u] = listOf(u, found)
		if timely[u] = nearest[u]; windows {
			for k := range found {
				a, b, d := &p.Nodes[u], &p.Nodes[found[k].customer], found[k].remoteness
				found[k].remoteness += min(clash(a, b, d), clash(b, a, d))
			}
			timely[u] = listOf(u, found)
		}
	}
	return nearest, timely
}

func listOf(u int, found []neighbour) []int32 {
	found = least(found, mostNeighbours)
	slices.SortFunc(found, byRemoteness)
	list := append(make([]int32, 0, len(found)+1), int32(u))
	for _, n := range found {
		list = append(list, n.customer)
	}
	return list
}

// clash weighs the least waiting and the least lateness on going from a to b.
func clash(a, b *vrp.Node, travel float64) float64 {
	from, to := a.Span(), b.Span()
	return float64(waitWeight*max(0, to.Open-travel-a.Service-from.Close)) + max(0, from.Open+a.Service+travel-to.Close)
}

// least moves the k least remote to the front, by Hoare's selection, and returns them.
func least(all []neighbour, k int) []neighbour {
	for low, high := 0, len(all)-1; k < len(all) && low < high; {
		pivot, i, j := all[k].remoteness, low, high
		for i <= j {
			for all[i].remoteness < pivot {
				i++
			}
			for all[j].remoteness > pivot {
				j--
			}
			if i <= j {
				all[i], all[j] = all[j], all[i]
				i, j = i+1, j-1
			}
		}
		if j < k {
			low = i
		}
		if k < i {
			high = j
		}
	}
	return all[:min(k, len(all))]
}
