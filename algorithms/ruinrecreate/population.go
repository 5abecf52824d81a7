package ruinrecreate

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
)

const (
	// foundingShare is the share of the budget that goes to the first plans.
	foundingShare, plainFoundingShare = 0.6, 0.4
	// childEffort is the iterations that a child gets for each customer of its changed tours.
	childEffort = 8
	// A child cools from childHeat to the coldest.
	childHeat = 0.2
	// recombineEvery is the share of the budget between two uses of the pool.
	recombineEvery = 0.15
	// From endgame on, only the best plan is bred from.
	endgame = 0.9

	// shakenCustomers is the size of the region that is annealed again when a donor has nothing new.
	shakenCustomers = 80
	// roundEffort is the iterations that each of several threads makes between meetings.
	roundEffort = 10_000
)

// populationSize returns how many plans some iterations can both anneal and recombine.
func populationSize(iterations float64, customers, threads int) int {
	// A larger problem gains more from a slow cooling, and so has fewer plans for the same effort.
	effort := iterations / float64(customers)
	size := int(math.Sqrt(effort / 100 * min(1.5, 200/float64(customers))))
	if size < 3 && (threads == 1 || customers >= 2*leastPart) {
		return 1
	}
	return (min(max(size, 2), 40) + threads - 1) / threads * threads
}

// A population holds feasible plans, each of a different cost but for founders.
type population struct {
	plans []*eval.Plan
	costs []float64
}

func (p *population) best() int { return slices.Index(p.costs, slices.Min(p.costs)) }

// offer lets a child replace its own parent, if it is better and no copy of another member.
func (p *population) offer(parent int, child *eval.Plan) {
	cost := child.Cost()
	if cost < p.costs[parent] && !slices.ContainsFunc(p.costs, func(c float64) bool { return math.Abs(c-cost) < negligible }) {
		p.plans[parent].CopyFrom(child)
		p.costs[parent] = cost
	}
}

// evolve anneals several plans, and then breeds from them until the budget ends.
func (c crew) evolve(size int, expected float64) *eval.Plan {
	lead, record := c[0], c[0].best.cost
	c.traceWith(&record)
	share := foundingShare
	if lead.plain {
		share = plainFoundingShare
	}
	p := c.found(size, share, lead.coolingFor(expected*share/float64(size*lead.customers)))
	next, recombined := 0.0, 0
	for c.running() {
		if progress := lead.progress(); progress >= next {
			c.sharePools()
			for _, plan := range p.plans {
				lead.pool.addAll(plan.Tours())
			}
			lead.plan.CopyFrom(p.plans[p.best()])
			lead.recombine(lead.done - recombined)
			p.offer(p.best(), lead.plan)
			// The last use comes just before the end.
			if next, recombined = progress+recombineEvery, lead.done; progress < coolingEnds {
				next = min(next, (1+coolingEnds)/2)
			}
		}
		c.breed(p)
		record = min(record, p.costs[p.best()])
	}
	return p.plans[p.best()]
}

// found anneals each first plan from a start of its own or, if the leader has
// worked to shrink the fleet, from there.
func (c crew) found(size int, share float64, schedule cooling) *population {
	lead := c[0]
	p := &population{plans: make([]*eval.Plan, size), costs: make([]float64, size)}
	for k := range p.plans {
		p.plans[k] = lead.model.NewPlan()
		p.plans[k].CopyFrom(lead.plan)
	}
	began, turns := lead.progress(), (size+len(c)-1)/len(c)
	c.each(func(first int, s *search) {
		best := first
		for k := first; k < size; k += len(c) {
			if k > 0 && !s.fixedCostsRule && s.running() {
				if s.plain && k/len(c)%2 == 1 {
					s.spareVehicle(p.plans[best])
				}
				s.construct()
			} else {
				s.plan.CopyFrom(p.plans[k])
				s.restart()
			}
			s.anneal(schedule, 1, s.upTo(began+(1-began)*share*float64(k/len(c)+1)/float64(turns)))
			if s.withheld[0] > 0 {
				clear(s.withheld)
				clear(s.absences)
			}
			s.resume()
			p.plans[k].CopyFrom(s.plan)
			if p.costs[k] = s.plan.Cost(); p.costs[k] < p.costs[best] {
				best = k
			}
		}
	})
	return p
}

// breed has each search make children for a round, and then offers them in a fixed order.
func (c crew) breed(p *population) {
	type birth struct {
		parent int
		child  *eval.Plan
	}
	births := make([][]birth, len(c))
	c.each(func(k int, s *search) {
		for until := s.done + 1 + roundEffort*min(1, len(c)-1); s.done < until && s.running(); {
			parent := s.chooseParent(p)
			if s.makeChild(p.plans[parent], pick(s, p.plans)); s.best.cost < p.costs[parent]-negligible {
				child := s.model.NewPlan()
				s.best.restore(child)
				births[k] = append(births[k], birth{parent, child})
			}
		}
	})
	for _, b := range slices.Concat(births...) {
		p.offer(b.parent, b.child)
	}
}

func (s *search) chooseParent(p *population) int {
	if s.progress() > endgame {
		return p.best()
	}
	a, b := s.random.IntN(len(p.plans)), s.random.IntN(len(p.plans))
	if p.costs[b] < p.costs[a] {
		return b
	}
	return a
}

// makeChild grafts tours of a donor on to a parent, and anneals around them. The
// child is the search's incumbent.
func (s *search) makeChild(parent, donor *eval.Plan) {
	s.plan.CopyFrom(parent)
	s.adopt()
	var tours []*eval.Tour
	heat := childHeat
	if s.graft(donor) {
		tours = s.plan.Changed()
	} else {
		s.tours.clear()
		tours, heat = s.toursAround(s.plan, 1+s.random.IntN(s.customers), shakenCustomers), 2*heat
	}
	s.focus = s.focus[:0]
	for _, t := range tours {
		s.focus = appendCustomers(s.focus, t)
	}
	s.restart()
	s.anneal(cooling{heat, coldest}, 1, s.over(int(childEffort*float64(len(s.focus)))))
}
