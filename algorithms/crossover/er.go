package crossover

import (
	"math"
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "er",
		Help:  "Edge recombination: follows the parents' edges, to the customer with the fewest left.",
		Setup: edgeRecombination(func(l *edgeList) int { return l.count }),
	})
}

// An edgeList holds a customer's neighbours in either parent (Table 6.1).
type edgeList struct {
	links [4]link
	count int
}

type link struct {
	to int
	// common says that both parents have the edge.
	common bool
}

func (l *edgeList) add(to int) {
	for i := range l.count {
		if l.links[i].to == to {
			l.links[i].common = true
			return
		}
	}
	l.links[l.count] = link{to: to}
	l.count++
}

func (l *edgeList) remove(to int) {
	for i := range l.count {
		if l.links[i].to == to {
			l.count--
			l.links[i] = l.links[l.count]
			return
		}
	}
}

// An edgeTable holds the edge list of each customer.
type edgeTable []edgeList

// fill reads each parent as a closed tour.
func (t edgeTable) fill(parents ...[]int) {
	clear(t)
	for _, order := range parents {
		previous := order[len(order)-1]
		for _, c := range order {
			t[previous].add(c)
			t[c].add(previous)
			previous = c
		}
	}
}

// leave takes a customer out of its neighbours' lists, and returns the neighbour
// of lowest rank, with ties broken at random. At a dead end it returns 0.
func (t edgeTable) leave(customer int, rank func(*edgeList) int, random *rand.Rand) (next int) {
	lowest, ties := math.MaxInt, 0
	for _, l := range t[customer].links[:t[customer].count] {
		t[l.to].remove(customer)
		switch r := rank(&t[l.to]); {
		case r < lowest:
			next, lowest, ties = l.to, r, 1
		case r == lowest:
			if ties++; random.IntN(ties) == 0 {
				next = l.to
			}
		}
	}
	return next
}

// edgeRecombination returns the set-up of Whitley, Starkweather and Fuquay's
// crossover (§6.4.1), which moves on to the neighbour whose list ranks lowest.
func edgeRecombination(rank func(*edgeList) int) func(*vrp.Problem, algorithms.Values) Func {
	return func(p *vrp.Problem, _ algorithms.Values) Func {
		table, child := make(edgeTable, len(p.Nodes)), newSwapper(p)
		return func(a, b Parent, _ *vrp.Problem, random *rand.Rand) []int {
			table.fill(a.Order, b.Order)
			child.load(a.Order)
			next := [...]int{a.Order[0], b.Order[0]}[random.IntN(2)]
			// The customers from index i on are those still to be placed.
			for i := range child.order {
				if next == 0 {
					next = child.order[i+random.IntN(len(child.order)-i)]
				}
				child.bring(next, i)
				next = table.leave(next, rank, random)
			}
			return child.order
		}
	}
}
