package moves

import "github.com/vrplab/vrplab/algorithms/eval"

// The ids of the tracks that are no tour of the plan. Any other is a tour's index.
const (
	orphanID = -1
	newID    = 1 << 30 // Sorts last, so that it is filled after the tours that empty.
)

// A track is a tour with running totals, from which any segment's distance and
// load follow in constant time.
type track struct {
	id    int
	tour  *eval.Tour
	cost  float64
	nodes []int
	// totals holds the sums from the first stop up to each.
	totals    []totals
	reloads   []int // stops
	customers int
	changed   int // on the search's clock
}

type totals struct{ forward, backward, load float64 }

// lay makes the track follow its nodes, which start and end at the depot.
func (t *track) lay(m *eval.Model) {
	t.totals, t.reloads = append(t.totals[:0], totals{}), t.reloads[:0]
	for i := 1; i < len(t.nodes); i++ {
		from, to, sum := t.nodes[i-1], t.nodes[i], t.totals[i-1]
		sum.forward += m.Distance(from, to)
		sum.backward += m.Distance(to, from)
		if to != 0 {
			sum.load += m.Problem().Nodes[to].Demand
		} else if i < len(t.nodes)-1 {
			t.reloads = append(t.reloads, i)
		}
		t.totals = append(t.totals, sum)
	}
	t.customers = len(t.nodes) - 2 - len(t.reloads)
}

// ends returns the first and last node in the order of visit, and the distance between.
func (g Segment) ends() (head, tail int, distance float64) {
	t := g.track
	if g.reversed {
		return t.nodes[g.last], t.nodes[g.first], t.totals[g.last].backward - t.totals[g.first].backward
	}
	return t.nodes[g.first], t.nodes[g.last], t.totals[g.last].forward - t.totals[g.first].forward
}

// loads returns the demand before the segment's first reload and after its last,
// the greatest between two, and the number of reloads. With none, head is all.
func (g Segment) loads() (head, inner, tail float64, reloads int) {
	t, from := g.track, g.first-1
	for _, stop := range t.reloads {
		if stop < g.first || stop > g.last {
			continue
		}
		if load := t.totals[stop].load - t.totals[from].load; reloads == 0 {
			head = load
		} else {
			inner = max(inner, load)
		}
		from, reloads = stop, reloads+1
	}
	tail = t.totals[g.last].load - t.totals[from].load
	if reloads == 0 || g.reversed {
		head, tail = tail, head
	}
	return head, inner, tail, reloads
}

// at returns the node at the kth stop in the order of visit.
func (g Segment) at(k int) int {
	if g.reversed {
		return g.track.nodes[g.last-k]
	}
	return g.track.nodes[g.first+k]
}
