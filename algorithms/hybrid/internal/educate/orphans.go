package educate

import "github.com/vrplab/vrplab/algorithms/hybrid/internal/price"

// A place is the cheapest insertion of a customer so far.
type place struct {
	head *price.Stop
	// alone gives the customer a route of its own, at head.
	alone   bool
	vehicle int
	cost    float64
}

// insertOrphans gives each orphan, in random order, its cheapest place, if that costs
// less than leaving it out or if it is forced.
func (s *Search) insertOrphans(forced func(u int) bool) {
	s.orphans = s.orphans[:0]
	for u := 1; u < len(s.plan.At); u++ {
		if s.plan.Wants(u) {
			s.orphans = append(s.orphans, u)
		}
	}
	s.random.Shuffle(len(s.orphans), func(i, j int) { s.orphans[i], s.orphans[j] = s.orphans[j], s.orphans[i] })
	for _, u := range s.orphans {
		switch {
		case s.Stopped():
			return
		case forced(u):
			s.insert(u, inf)
		default:
			s.insert(u, (1-1e-6)*s.plan.Model().Forfeit(u))
		}
	}
}

// insert gives an orphan, or another of its group, its cheapest place under a bound, and
// reports whether there is one.
func (s *Search) insert(u int, bound float64) bool {
	group, best := s.plan.Model().Alternatives(u), place{cost: bound}
	var chosen []int
	for i := range group {
		if at := s.cheapest(group[i:i+1], best.cost); at.head != nil {
			chosen, best = group[i:i+1], at
		}
	}
	if chosen != nil {
		s.a = s.insertion(chosen, best.head, best.alone)
		s.a.Vehicle = best.vehicle
		s.apply(&s.a)
	}
	return chosen != nil
}

// cheapest looks beside a customer's neighbours and in a new tour. It looks everywhere
// if few of the neighbours are in a tour, or if none has a place for one who must be served.
func (s *Search) cheapest(u []int, bound float64) place {
	const few = 3
	p, best, routed := s.plan, place{cost: bound}, 0
	for _, near := range s.neighbours(u[0]) {
		if v := p.At[near.customer]; v != nil {
			if routed++; near.before {
				s.consider(&best, u, v)
			}
			if near.after {
				s.consider(&best, u, v.Prev)
			}
		}
	}
	s.consider(&best, u, p.Idle().First())
	needed := bound >= p.Model().OrphanPrice()/2
	for _, t := range p.Tours {
		if t.Empty() {
			continue
		}
		for i := 0; (routed < few || best.head == nil && needed) && i+1 < len(t.Stops); i++ {
			s.consider(&best, u, &t.Stops[i])
		}
		for _, depot := range t.Depots {
			if s.a = s.insertion(u, depot, true); p.MayPrecede(s.a.Head, u[0]) {
				s.offer(&best, place{head: depot, alone: true}, best.cost+p.Room(&s.a))
			}
		}
	}
	return best
}

func (s *Search) consider(best *place, u []int, head *price.Stop) {
	p := s.plan
	longer := p.Leg(head.Node, u[0]) + p.Leg(u[0], head.Next.Node) - head.Out
	if room := p.InsertionRoom(head, u[0], longer, best.cost); room > 0 {
		s.a = s.insertion(u, head, false)
		s.offer(best, place{head: head}, room)
	}
}

// offer prices the insertion s.a.
func (s *Search) offer(best *place, at place, room float64) {
	if room <= 0 {
		return
	}
	if at.cost = s.plan.Price(&s.a, room) - at.head.Tour.Cost; at.cost < best.cost {
		at.vehicle = s.a.Vehicle
		*best = at
	}
}

func (s *Search) insertion(u []int, head *price.Stop, alone bool) price.Splice {
	if alone {
		return s.beside(head, u)
	}
	return price.Splice{Head: head, Middle: u, Tail: head.Next}
}

// abandon makes an orphan of a customer that costs more to serve.
func (s *Search) abandon(u *price.Stop) bool {
	t, customer := u.Tour, u.Node
	bound := t.Cost - s.margin(t.Cost) - s.plan.Model().Forfeit(customer)
	if s.a = (price.Splice{Head: u.Prev, Tail: u.Next}); bound <= 0 || s.plan.Price(&s.a, inf) >= bound {
		return false
	}
	s.apply(&s.a)
	s.links[customer] = linksOf(customer, customer)
	return true
}

// abandonTour is abandon for all the customers of a tour.
func (s *Search) abandonTour(t *price.Tour) bool {
	saving := t.Cost - s.margin(t.Cost)
	for _, u := range t.Sequence() {
		if u == 0 {
			continue
		}
		if saving -= s.plan.Model().Forfeit(u); saving <= 0 {
			return false
		}
	}
	for _, u := range t.Sequence() {
		s.links[u] = linksOf(u, u)
	}
	s.set(t, t.Vehicle, nil)
	return true
}
