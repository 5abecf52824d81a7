package ruinrecreate

import (
	"cmp"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// An ordering ranks removed customers for insertion, least key first.
type ordering struct {
	weight float64
	keys   []float64 // by customer
}

// byDemand is the place among the orderings of the one with the largest demands first.
const byDemand = 1

// newOrderings returns those that suit a problem, with weights that add up to 1.
func (s *setup) newOrderings(m *eval.Model) []ordering {
	by := func(weight float64, key func(u int, span vrp.Window) float64) ordering {
		keys := make([]float64, s.customers+1)
		for u := range keys {
			keys[u] = key(u, s.Problem.Nodes[u].Span())
		}
		return ordering{weight, keys}
	}
	all := []ordering{
		{weight: 4, keys: make([]float64, s.customers+1)},
		by(4, func(u int, _ vrp.Window) float64 { return -s.demands[u] }),
		by(6, func(u int, _ vrp.Window) float64 { return -m.Distance(0, u) }),
		by(1, func(u int, _ vrp.Window) float64 { return m.Distance(0, u) }),
	}
	if s.Windows {
		all = append(all,
			by(2, func(_ int, w vrp.Window) float64 { return w.Close - w.Open }),
			by(0.5, func(_ int, w vrp.Window) float64 { return w.Open }),
			by(4, func(_ int, w vrp.Window) float64 { return -w.Close }))
	}
	total := 0.0
	for _, o := range all {
		total += o.weight
	}
	for k := range all {
		all[k].weight /= total
	}
	return all
}

type ranked struct {
	key      float64
	customer int
}

// order sorts the removed customers with ties at random.
func (s *search) order(by *ordering) {
	keys, ranks := by.keys, s.ranks[:0]
	for i, u := range s.Removed {
		j := s.random.IntN(i + 1)
		ranks = append(ranks, ranked{keys[u], u})
		ranks[i], ranks[j] = ranks[j], ranks[i]
	}
	if len(ranks) > mostNeighbours {
		slices.SortStableFunc(ranks, func(a, b ranked) int { return cmp.Compare(a.key, b.key) })
	}
	// For the usual dozen, a plain insertion sort is a good deal quicker than the library's.
	for i, r := range ranks {
		for ; i > 0 && ranks[i-1].key > r.key; i-- {
			ranks[i] = ranks[i-1]
		}
		ranks[i] = r
	}
	for i, r := range ranks {
		s.Removed[i] = r.customer
	}
	if s.Backhauls && s.price.current == inf { // Only a delivery can start a route.
		pickup := func(u int) int {
			if s.Problem.Nodes[u].Collects() {
				return 1
			}
			return 0
		}
		slices.SortStableFunc(s.Removed, func(u, v int) int { return pickup(u) - pickup(v) })
	}
	s.ranks = ranks
}

func (s *search) drawOrdering() *ordering { return &s.orderings[s.drawOrder()] }

func (s *search) drawOrder() int {
	k := 0
	for left := s.random.Float64(); k+1 < len(s.orderings) && left >= s.orderings[k].weight; k++ {
		left -= s.orderings[k].weight
	}
	return k
}
