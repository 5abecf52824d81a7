package moves

import (
	"math/rand/v2"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/nearby"
	"github.com/vrplab/vrplab/vrp"
)

// A Search applies moves to plans of one problem, for one goroutine. Once its
// buffers have grown it does not allocate.
type Search struct {
	model   *eval.Model
	random  *rand.Rand
	options Options
	moves   []Move
	nearby  *nearby.Map

	types           int // of vehicle
	reloads, prizes bool
	screensWindows  bool

	plan   *eval.Plan
	tracks []*track // by the tour's index
	stop   []int    // by customer
	// Tracks for the orphan in hand, for a tour that is yet to start, and for a reload.
	orphan, unused, reload track

	// clock counts the changes made. Descend skips a pair of tours unless one has
	// changed after since, which is when the customer in hand was last examined.
	clock, since int
	examined     []int
	placed       []int
	order        []int
	// staying holds, by customer, the stamp of the last trial that kept it in a tour.
	staying  []int
	stamp    int
	sampling bool
	near     [][]Segment
	tours    []Segment

	trial, best change
	// bound is the rise in cost that a change must stay under. A change of less
	// than negligible is rounding error.
	bound, negligible float64
	scratch           *eval.Tour
}

// NewSearch returns a search, or an error if a move is not registered.
func NewSearch(m *eval.Model, random *rand.Rand, o Options) (*Search, error) {
	p := m.Problem()
	nodes := len(p.Nodes)
	s := &Search{
		model: m, random: random, options: o, nearby: nearby.New(m, max(1, o.Neighbours)), scratch: m.NewTour(0),
		types:   len(p.Fleet),
		reloads: slices.ContainsFunc(p.Fleet, func(v vrp.VehicleType) bool { return v.MaxRoutes != 1 }),
		screensWindows: slices.ContainsFunc(p.Nodes[1:], func(n vrp.Node) bool { return len(n.Windows) > 0 }) &&
			!slices.ContainsFunc(p.Nodes[1:], func(n vrp.Node) bool { return n.Release > 0 }) &&
			!p.Extensions().Has(vrp.SeveralDepots|vrp.OpenRoutes|vrp.Shifts),
		prizes: p.Extensions().Has(vrp.Prizes),
		stop:   make([]int, nodes), examined: make([]int, nodes), placed: make([]int, nodes), staying: make([]int, nodes),
		order: make([]int, nodes-1), near: make([][]Segment, nodes),
		orphan: track{id: orphanID, nodes: []int{0, 0, 0}},
		unused: track{id: newID, nodes: []int{0, 0}},
		reload: track{id: orphanID, nodes: []int{0, 0, 0}},
	}
	s.unused.lay(m)
	s.reload.lay(m)
	for _, name := range o.Moves {
		move, err := registered.Get(name)
		if err != nil {
			return nil, err
		}
		s.moves = append(s.moves, move)
	}
	return s, nil
}

// Descend improves a plan whose cost is finite, until stopped reports true or no
// move finds a better change in the tours that have changed.
func (s *Search) Descend(plan *eval.Plan, stopped func() bool) {
	s.attach(plan, false)
	for i := range s.order {
		s.order[i] = i + 1
	}
	s.random.Shuffle(len(s.order), func(i, j int) { s.order[i], s.order[j] = s.order[j], s.order[i] })
	for before := -1; before != s.clock; {
		before = s.clock
		for _, u := range s.order {
			if stopped() {
				return
			}
			s.since, s.examined[u] = s.examined[u], s.clock
			if at := s.locate(u); at.track.changed <= s.since && len(s.Near(at)) == 0 {
				continue
			}
			for m := range s.moves {
				s.step(&s.moves[m], u, 0)
			}
		}
	}
}

// Wander gives each customer of a plan whose cost is finite one random move, with
// one random neighbour. It makes the change if the cost rises by less than
// allowance, which it calls anew for each. It returns the number of changes.
func (s *Search) Wander(plan *eval.Plan, allowance func() float64, stopped func() bool) int {
	s.attach(plan, true)
	before := s.clock
	for u := 1; u < len(s.stop) && !stopped(); u++ {
		s.step(&s.moves[s.random.IntN(len(s.moves))], u, allowance())
	}
	return s.clock - before
}

func (s *Search) step(move *Move, u int, allowance float64) {
	if s.plan.TourOf(u) == nil && s.plan.Serves(u) { // Another of its group has its place.
		return
	}
	s.bound, s.best = allowance-s.negligible, s.best[:0]
	move.Propose(s, s.locate(u))
	if len(s.best) > 0 {
		s.apply(move)
	}
}

func (s *Search) attach(plan *eval.Plan, sampling bool) {
	s.plan, s.sampling, s.since = plan, sampling, 0
	s.clock++
	s.orphan.changed = s.clock
	cost := 0.0
	for _, tour := range plan.Tours() {
		s.follow(tour)
		cost += tour.Cost()
	}
	s.negligible = 1e-9 + float64(1e-12*cost)
}

// follow brings a tour's track up to date.
func (s *Search) follow(tour *eval.Tour) {
	for len(s.tracks) <= tour.Index() {
		s.tracks = append(s.tracks, &track{id: len(s.tracks)})
	}
	t := s.tracks[tour.Index()]
	t.tour, t.cost, t.changed = tour, tour.Cost(), s.clock
	t.nodes = append(tour.AppendSequence(append(t.nodes[:0], 0)), 0)
	t.lay(s.model)
	for stop, u := range t.nodes {
		s.stop[u] = stop
	}
}

func (s *Search) locate(u int) Segment {
	if tour := s.plan.TourOf(u); tour != nil {
		return Segment{s.tracks[tour.Index()], s.stop[u], s.stop[u], false}
	}
	s.orphan.nodes[1] = u
	s.orphan.lay(s.model)
	return Segment{&s.orphan, 1, 1, false}
}

// Problem returns the problem that is being solved.
func (s *Search) Problem() *vrp.Problem { return s.model.Problem() }

// Near returns the stops of the customers that are worth trying with the first
// of a segment: under Descend its nearest, and under Wander one of those.
func (s *Search) Near(g Segment) []Segment {
	u := g.Node()
	if u == 0 {
		return nil
	}
	candidates, near := s.nearby.Neighbours(u), s.near[u][:0]
	if s.sampling && len(candidates) > 0 {
		candidates = candidates[s.random.IntN(len(candidates)):][:1]
	}
	for _, v := range candidates {
		tour := s.plan.TourOf(v)
		if tour == nil {
			continue
		}
		t := s.tracks[tour.Index()]
		if max(t.changed, g.track.changed) > s.since && (t == g.track || !s.options.WithinTours) {
			near = append(near, Segment{t, s.stop[v], s.stop[v], false})
		}
	}
	s.near[u] = near
	return near
}

// Tours returns each tour that has a customer, as a whole.
func (s *Search) Tours() []Segment {
	s.tours = s.tours[:0]
	for _, t := range s.tracks[:len(s.plan.Tours())] {
		if t.customers > 0 {
			s.tours = append(s.tours, Segment{track: t}.Tour())
		}
	}
	return s.tours
}

// NewTour returns the gap in a tour that is yet to start.
func (s *Search) NewTour() Segment { return Segment{track: &s.unused}.Tour() }

// Reload returns a stop at the depot, to be put in a tour.
func (s *Search) Reload() Segment { return Segment{track: &s.reload}.Tour() }
