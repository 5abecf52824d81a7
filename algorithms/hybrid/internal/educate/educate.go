// Package educate is the hybrid search's granular local search. It takes the first
// change that lowers a plan's penalised cost, and looks only where the plan is new.
package educate

import (
	"math"
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms/hybrid/internal/price"
	"github.com/vrplab/vrplab/algorithms/internal/nearby"
	"github.com/vrplab/vrplab/vrp"
)

var inf = math.Inf(1)

// Links are the nodes on either side of a customer, the lower first. An orphan has itself.
type Links [2]int32

// Serves reports whether the plan that has some links visits a customer.
func Serves(links []Links, u int) bool { return links[u] != linksOf(u, u) }

// Options settle a search.
type Options struct {
	// Neighbours is how many near customers each customer is tried with.
	Neighbours int
	SwapStar   bool
	// Stopped ends a search early.
	Stopped func() bool
}

// A Search improves one plan. Once its buffers have grown it does not allocate.
type Search struct {
	Options
	plan   *price.Plan
	random *rand.Rand
	nearby *nearby.Map
	near   [][]neighbour
	prizes bool

	// links is the plan as the search last saw it. A customer whose links change waits
	// to be examined, and a tour that changes waits for the moves of whole tours.
	links    []Links
	waiting  []int
	waits    []bool
	changed  []bool // by tour
	examined []int  // by customer: the count of changes at which no move was found
	changes  int

	// negligible is a saving or a length that may be rounding error.
	negligible    float64
	a, b          price.Splice
	middles       [2][]int
	sequences     [2][]int
	orphans, kept []int
	swaps
}

// A neighbour is a near customer, and the orders in which a tour can serve the two.
type neighbour struct {
	customer      int32
	before, after bool
}

// New returns a search of a plan.
func New(plan *price.Plan, random *rand.Rand, o Options) *Search {
	n := len(plan.At)
	return &Search{
		Options: o, plan: plan, random: random, nearby: nearby.New(plan.Model(), o.Neighbours),
		near: make([][]neighbour, n), links: make([]Links, n), waits: make([]bool, n), examined: make([]int, n),
		swaps: swaps{seen: make([]int, n)}, negligible: 1e-9 * (1 + plan.TourCost()),
		prizes: plan.Model().Problem().Extensions().Has(vrp.Prizes),
	}
}

func (s *Search) neighbours(u int) []neighbour {
	if s.near[u] == nil {
		s.near[u] = make([]neighbour, 0, s.Neighbours)
		for _, v := range s.nearby.Neighbours(u) {
			s.near[u] = append(s.near[u], neighbour{int32(v), s.plan.MayFollow(v, u), s.plan.MayFollow(u, v)})
		}
	}
	return s.near[u]
}

// Links returns the links of each customer, as of the end of the last search.
func (s *Search) Links() []Links { return s.links }

// Educate inserts a plan's orphans and improves it. It takes the plan to be at a local
// optimum wherever it keeps the rules and has the links of the nearest of some others.
func (s *Search) Educate(known ...[]Links) {
	s.begin()
	nodes := s.plan.Model().Problem().Nodes
	// One customer seldom pays for the way to it, so those whom the parents serve get a chance together.
	trusted := len(known) == 0 || s.prizes && s.random.IntN(2) == 0
	s.insertOrphans(func(u int) bool {
		return nodes[u].Prize == 0 || trusted && (len(known) == 0 || Serves(known[0], u) || Serves(known[len(known)-1], u))
	})
	s.recall(known)
	s.descend()
}

// Repair goes on with the last search at other penalties.
func (s *Search) Repair(penalties price.Breach) {
	s.plan.SetPenalties(penalties)
	s.changes++
	for _, t := range s.plan.Tours {
		if !t.Breach.None() {
			s.note(t)
		}
	}
	s.descend()
}

// descend examines the waiting customers, and then each tour that has changed, until none is left.
func (s *Search) descend() {
	for before := -1; before != s.changes; {
		before = s.changes
		s.examineWaiting()
		for k := 0; k < len(s.changed) && !s.Stopped(); k++ {
			if s.changed[k] {
				s.changed[k] = false
				s.examineTour(s.plan.Tours[k])
				s.examineWaiting()
			}
		}
		s.insertOrphans(func(int) bool { return false })
	}
}

func (s *Search) examineWaiting() {
	for len(s.waiting) > 0 && !s.Stopped() {
		last, k := len(s.waiting)-1, s.random.IntN(len(s.waiting))
		u := s.waiting[k]
		s.waiting[k], s.waiting, s.waits[u] = s.waiting[last], s.waiting[:last], false
		s.examine(u)
	}
}

// examine tries the moves that put a customer next to a neighbour, and then those that need none.
func (s *Search) examine(customer int) {
	p := s.plan
	if p.At[customer] == nil || s.examined[customer] == s.changes {
		return
	}
	s.examined[customer] = s.changes
	for _, near := range s.neighbours(customer) {
		switch u, v := p.At[customer], p.At[near.customer]; {
		case v == nil:
		case u.Tour == v.Tour:
			_ = near.before && s.followWithin(u, v) || near.after && s.precedeWithin(u, v) || s.reverse(u, v)
		default:
			_ = near.before && s.follow(u, v) || near.after && s.precede(u, v) ||
				!p.Windows && s.turn(u, v) || p.Reloads && s.crossRoutes(u, v, near)
		}
	}
	u := p.At[customer]
	_ = s.takeVehicle(u) || p.Reloads && s.changeTrips(u) || s.abandon(u) || s.substitute(u)
}

// examineTour tries the moves of a whole tour. If that is overloaded or late, the
// cure may lie with any of its customers.
func (s *Search) examineTour(t *price.Tour) {
	p := s.plan
	if t.Empty() || p.Types() > 1 && s.changeVehicle(t) || p.Reloads && s.tradeTrips(t) || s.abandonTour(t) {
		return
	}
	if s.SwapStar && !p.Reloads && s.swapStar(t) {
		return
	}
	if !t.Breach.None() {
		for _, u := range t.Sequence() {
			s.wake(u)
		}
	}
}
