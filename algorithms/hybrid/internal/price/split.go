package price

import (
	"cmp"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/giant"
)

// A Splitter cuts orders of the customers into the tours of a plan.
type Splitter struct {
	plan *Plan
	// cost[i] is that of the first i customers, whose last tour starts at from[i].
	cost []float64
	from []int
	// along and loaded are running totals of the order.
	along, loaded []float64
	starts        []int
	cuts          []cut
	// Driven tours are cut by package giant, which allows neither overload nor warp.
	decoder  *giant.Decoder
	decoded  *eval.Plan
	sequence []int
}

type cut struct{ from, to int }

// NewSplitter returns a splitter for one plan.
func NewSplitter(p *Plan) *Splitter {
	n := len(p.At)
	return &Splitter{plan: p, cost: make([]float64, n), from: make([]int, n), along: make([]float64, n), loaded: make([]float64, n)}
}

// Split fills an empty plan with the cheapest tours that keep an order, at its
// penalties. The customers of a tour for which no vehicle is left stay orphans.
func (s *Splitter) Split(order []int) {
	p := s.plan
	switch {
	case p.driven:
		s.decode(order)
		return
	case !p.Timed && len(p.fleet) == 1:
		s.linear(order)
	default:
		s.bellman(order)
	}
	s.cuts = s.cuts[:0]
	for to := len(order); to > 0; to = s.from[to] {
		s.cuts = append(s.cuts, cut{s.from[to], to})
	}
	slices.SortStableFunc(s.cuts, func(a, b cut) int { return cmp.Compare(b.to-b.from, a.to-a.from) })
	for _, c := range s.cuts {
		t := p.Idle()
		if splice := (Splice{Head: t.First(), Middle: order[c.from:c.to], Tail: t.Last()}); p.Price(&splice, inf) < inf {
			p.Set(t, splice.Vehicle, splice.Middle)
		}
	}
}

// linear is the split with soft capacities of Vidal (2016). Its queue holds the starts
// that may yet be best, in order: each costs more than the one before, but carries less.
func (s *Splitter) linear(order []int) {
	p, v, penalty := s.plan, &s.plan.fleet[0], s.plan.penalties[Overload]
	for i, u := range order {
		s.loaded[i+1] = s.loaded[i] + p.sites[u].demand
		if i > 0 {
			s.along[i] = s.along[i-1] + p.Leg(order[i-1], u)
		}
	}
	opening := func(i int) float64 { return s.cost[i] + float64(v.rate*(p.Leg(0, order[i])-s.along[i])) }
	through := func(i, to int) float64 {
		return opening(i) + float64(penalty*positive(s.loaded[to]-s.loaded[i]-v.capacity))
	}
	queue, front := s.starts[:0], 0
	for i, u := range order {
		own := opening(i)
		for len(queue) > front && opening(queue[len(queue)-1]) >= own {
			queue = queue[:len(queue)-1]
		}
		// A start is of no use if the one before is cheaper even once both are overloaded.
		if last := len(queue) - 1; last < front || own < opening(queue[last])+float64(penalty*(s.loaded[i]-s.loaded[queue[last]])) {
			queue = append(queue, i)
		}
		for front+1 < len(queue) && through(queue[front], i+1) >= through(queue[front+1], i+1) {
			front++
		}
		s.from[i+1] = queue[front]
		s.cost[i+1] = through(queue[front], i+1) + v.fixed + float64(v.rate*(s.along[i]+p.Leg(u, 0)))
	}
	s.starts = queue
}

// bellman tries each tour on each type, until it is half as full again as the
// largest vehicle, or its warp costs more than a tour for each of its customers would.
func (s *Splitter) bellman(order []int) {
	p := s.plan
	most := 1.5 * slices.MaxFunc(p.fleet, func(a, b vehicle) int { return cmp.Compare(a.capacity, b.capacity) }).capacity
	for i := range order {
		s.cost[i+1] = inf
	}
	for i := range order {
		at, length, times, load := 0, 0.0, p.start, [1]float64{}
		for j := i; j < len(order) && (j == i || load[0] <= most); j++ {
			u := order[j]
			leg, home := p.Leg(at, u), p.Leg(u, 0)
			at, length, load[0] = u, length+leg, load[0]+p.sites[u].demand
			work := effort{distance: length + home, loads: load[:]}
			if p.Timed {
				times = times.then(leg, p.sites[u].stretch)
				work.take(times.then(home, p.end))
			}
			least := inf
			for k := range p.fleet {
				objective, breach := p.bill(k, &work)
				least = min(least, objective+breach.At(p.penalties))
			}
			if cost := s.cost[i] + least; cost < s.cost[j+1] {
				s.cost[j+1], s.from[j+1] = cost, i
			}
			if float64(times.warp*p.penalties[Warp]) > float64(float64(j-i+1)*p.tourCost) {
				break
			}
		}
	}
}

func (s *Splitter) decode(order []int) {
	p := s.plan
	if s.decoder == nil {
		s.decoder, s.decoded = giant.NewDecoder(p.model), p.model.NewPlan()
	}
	s.decoder.Split(order, s.decoded)
	for _, tour := range s.decoded.Tours() {
		s.sequence = tour.AppendSequence(s.sequence[:0])
		p.Set(p.Idle(), tour.Vehicle(), s.sequence)
	}
}
