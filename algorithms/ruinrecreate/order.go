package ruinrecreate

import (
	"cmp"
	"slices"
)

// An ordering ranks removed customers for insertion, least key first.
type ordering struct {
	weight float64
	key    func(s *search, u int) float64
}

// orderings lists first those that suit any problem, then those for windows.
var orderings = [...]ordering{
	{4, func(s *search, _ int) float64 { return s.random.Float64() }},
	{4, func(s *search, u int) float64 { return -s.demands[u] }},
	{6, func(s *search, u int) float64 { return -s.model.Distance(0, u) }},
	{1, func(s *search, u int) float64 { return s.model.Distance(0, u) }},
	{2, func(s *search, u int) float64 { w := s.problem.Nodes[u].Span(); return w.Close - w.Open }},
	{0.5, func(s *search, u int) float64 { return s.problem.Nodes[u].Span().Open }},
	{4, func(s *search, u int) float64 { return -s.problem.Nodes[u].Span().Close }},
}

const orderingsWithoutWindows = 4

var byDemand = &orderings[1]

type ranked struct {
	key      float64
	customer int
}

// order sorts the removed customers with ties at random.
func (s *search) order(by *ordering) {
	key, ranks := by.key, s.ranks[:0]
	for i, u := range s.removed {
		j := s.random.IntN(i + 1)
		ranks = append(ranks, ranked{key(s, u), u})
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
		s.removed[i] = r.customer
	}
	if s.backhauls && s.price.current == inf { // Only a delivery can start a route.
		pickup := func(u int) int {
			if s.problem.Nodes[u].Collects() {
				return 1
			}
			return 0
		}
		slices.SortStableFunc(s.removed, func(u, v int) int { return pickup(u) - pickup(v) })
	}
	s.ranks = ranks
}

func (s *search) drawOrdering() *ordering {
	choices, total := orderings[:], 0.0
	if !s.windows {
		choices = choices[:orderingsWithoutWindows]
	}
	for k := range choices {
		total += choices[k].weight
	}
	k := 0
	for left := float64(total * s.random.Float64()); k+1 < len(choices) && left >= choices[k].weight; k++ {
		left -= choices[k].weight
	}
	return &choices[k]
}
