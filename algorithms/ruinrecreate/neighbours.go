package ruinrecreate

import (
	"cmp"
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

const mostNeighbours = 80

var waitWeight, missWeight = tune("WAITW", 0), tune("MISSW", 0)

// findNeighbours lists, for each customer, itself and then the nearest others.
// It walks outwards along the x axis, and on a plane ends where that alone is too
// far. Customers that it has no time for get an empty list.
func findNeighbours(m *eval.Model, stopped func() bool) [][]int32 {
	p := m.Problem()
	byX := make([]int32, p.Customers())
	for i := range byX {
		byX[i] = int32(i + 1)
	}
	slices.SortStableFunc(byX, func(a, b int32) int { return cmp.Compare(p.Nodes[a].X, p.Nodes[b].X) })
	planar := p.Network.Distances == nil && !p.Network.Geographic
	lists := make([][]int32, len(p.Nodes))
	var nearest shortlist
	for i, u := range byX {
		if stopped() {
			break
		}
		nearest = append(nearest[:0], candidate{u, math.Inf(-1)})
		for step, near := 1, true; near; step++ {
			near = false
			for _, j := range [2]int{i - step, i + step} {
				if j < 0 || j >= len(byX) || planar && math.Abs(p.Nodes[u].X-p.Nodes[byX[j]].X) >= nearest.bound() {
					continue
				}
				near = true
				nearest.offer(candidate{byX[j], remoteness(m, int(u), int(byX[j]))})
			}
		}
		lists[u] = make([]int32, len(nearest))
		for k, c := range nearest {
			lists[u][k] = c.customer
		}
	}
	return lists
}

func remoteness(m *eval.Model, u, v int) float64 {
	p := m.Problem()
	a, b := &p.Nodes[u], &p.Nodes[v]
	return min(directed(m.Distance(u, v), a, b), directed(m.Distance(v, u), b, a))
}

func directed(d float64, a, b *vrp.Node) float64 {
	wa, wb := a.Span(), b.Span()
	return d + waitWeight*max(0, wb.Open-d-a.Service-wa.Close) + missWeight*max(0, wa.Open+a.Service+d-wb.Close)
}

type candidate struct {
	customer   int32
	remoteness float64
}

// A shortlist keeps the nearest candidates, in order.
type shortlist []candidate

func (s shortlist) bound() float64 {
	if len(s) < mostNeighbours {
		return math.Inf(1)
	}
	return s[len(s)-1].remoteness
}

func (s *shortlist) offer(c candidate) {
	if c.remoteness >= s.bound() {
		return
	}
	list := append((*s)[:min(len(*s), mostNeighbours-1)], c)
	i := len(list) - 1
	for ; list[i-1].remoteness > c.remoteness; i-- {
		list[i] = list[i-1]
	}
	list[i], *s = c, list
}
