package genetic

import (
	"slices"
	"time"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
)

// heredity adds up what the children of crossover take from their parents.
// Nothing in it steers the search.
type heredity struct {
	children, improved int
	edges, positions   int
	spent              time.Duration
	inA, inB           []int
}

func newHeredity(customers int) heredity {
	return heredity{inA: make([]int, customers+1), inB: make([]int, customers+1)}
}

// compare counts a child's positions, and its pairs of neighbours in either
// direction, that a parent has too.
func (h *heredity) compare(child, a, b []int, took time.Duration) {
	h.children++
	h.spent += took
	permutation.Locate(h.inA, a)
	permutation.Locate(h.inB, b)
	for i, c := range child {
		if c == a[i] || c == b[i] {
			h.positions++
		}
		if i > 0 && (adjacent(h.inA, child[i-1], c) || adjacent(h.inB, child[i-1], c)) {
			h.edges++
		}
	}
}

func adjacent(position []int, u, v int) bool {
	gap := position[u] - position[v]
	return gap*gap == 1
}

// measure relies on the run to leave out the 0/0 of a run without children or edges.
func (h *heredity) measure(run *algorithms.Run) {
	children, length := float64(h.children), float64(len(h.inA)-1)
	run.Measure("edges_inherited", float64(h.edges)/(children*(length-1)))
	run.Measure("positions_inherited", float64(h.positions)/(children*length))
	run.Measure("child_beats_parents", float64(h.improved)/children)
	run.Measure("crossover_seconds", h.spent.Seconds()/children)
}

// A census holds the scratch space of diversity.
type census struct {
	// successors holds, for each customer, who follows it in each chromosome; or 0.
	successors []int32
	counts     []int32
}

// diversity returns the mean share of one member's successions, u then v, that
// another member lacks: 0 for clones, and nearly 1 for random orders.
func (c *census) diversity(population []*individual) float64 {
	size, n := len(population), len(population[0].Order)
	if size < 2 || n < 2 {
		return 0
	}
	c.successors, c.counts = slices.Grow(c.successors[:0], n*size)[:n*size], slices.Grow(c.counts[:0], n+1)[:n+1]
	for k, x := range population {
		next := 0
		for _, u := range slices.Backward(x.Order) {
			c.successors[(u-1)*size+k], next = int32(next), u
		}
	}
	shared := 0
	for followers := range slices.Chunk(c.successors, size) {
		for _, v := range followers {
			if v != 0 {
				shared += int(c.counts[v])
				c.counts[v]++
			}
		}
		for _, v := range followers {
			c.counts[v] = 0
		}
	}
	return 1 - float64(2*shared)/float64(size*(size-1)*(n-1))
}
