package chain

import "github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/dice"

// nodeBits is the room for a node in a number that also holds its cost or rank.
const (
	nodeBits = 18
	nodeMask = 1<<nodeBits - 1
)

// A link is a node's place in its ring. Nodes above the customers are depots, one for each
// route, which they also name. A customer that is in no route has the link absent.
type link struct {
	prev, next int32
	in, out    int32 // the lengths of the legs
	route      int32
	// Of a route's depot: the capacity that is left, and the number of customers.
	room, size int32
	_          int32
}

// absent has legs that no insertion would choose.
var absent = link{in: -4 * longestLeg, out: -4 * longestLeg}

// A Plan is one goroutine's routes. It holds them three times: as the iteration has
// them, as they were last accepted, and as they were at best.
type Plan struct {
	*Problem
	random                *dice.Dice
	links, accepted, best []link
	// touched lists the nodes in which links and accepted may differ; stale those of accepted and best.
	touched, stale []int32
	isStale        []bool

	// These are of the accepted routes.
	cost, bestCost int64
	overloaded     int
	vacant         []int32 // depots
	spare          int     // vehicles

	// The iteration under way.
	price   int64 // of a unit of overload
	change  int64 // in cost, overloads apart
	opened  int
	changed []int32 // routes
	removed []uint64
	gaps    []int32 // the nodes after which strings were removed
	buffers [2][]int32
}

// NewPlan returns a plan without routes, which draws from some dice.
func (c *Problem) NewPlan(random *dice.Dice) *Plan { return &Plan{Problem: c, random: random} }

// Load accepts some routes, which need not hold every customer, with a number of vehicles to spare.
// It forgets the best routes.
func (p *Plan) Load(routes [][]int, spare int) {
	p.begin()
	p.links = p.links[:0]
	for range p.customers + 1 {
		p.links = append(p.links, absent)
	}
	p.vacant, p.spare, p.cost, p.overloaded = p.vacant[:0], spare, 0, 0
	for _, route := range routes {
		depot := p.addDepot()
		for _, u := range route {
			p.insert(int32(u), p.links[depot].prev)
		}
		if p.links[depot].room < 0 {
			p.overloaded++
		}
	}
	p.cost, p.bestCost = p.change, 1<<62
	p.accepted, p.best = append(p.accepted[:0], p.links...), append(p.best[:0], p.links...)
	p.stale, p.isStale = p.stale[:0], append(p.isStale[:0], make([]bool, len(p.links))...)
	p.begin()
}

func (p *Plan) addDepot() int32 {
	depot := int32(len(p.links))
	empty := link{prev: depot, next: depot, route: depot, room: p.capacity}
	p.links, p.accepted, p.best = append(p.links, empty), append(p.accepted, empty), append(p.best, empty)
	p.isStale = append(p.isStale, false)
	return depot
}

// Cost returns that of the accepted routes, overloads apart.
func (p *Plan) Cost() float64 { return float64(p.cost) / p.scale }

// Overloaded returns the number of accepted routes that exceed the capacity.
func (p *Plan) Overloaded() int { return p.overloaded }

// BestCost returns that of the cheapest routes without an overload that an iteration has accepted.
func (p *Plan) BestCost() (cost float64, ok bool) {
	return float64(p.bestCost) / p.scale, p.bestCost < 1<<62
}

// Routes yields each accepted route, or each of the best, in a buffer that the next one reuses.
func (p *Plan) Routes(best bool, yield func(route []int)) {
	links := p.accepted
	if best {
		links = p.best
	}
	var route []int
	for depot := p.customers + 1; int(depot) < len(links); depot++ {
		if route = appendRoute(route[:0], links, depot); len(route) > 0 {
			yield(route)
		}
	}
}

func appendRoute(route []int, links []link, depot int32) []int {
	for u := links[depot].next; u != depot; u = links[u].next {
		route = append(route, int(u))
	}
	return route
}

func (p *Plan) begin() {
	p.touched, p.changed, p.removed, p.gaps = p.touched[:0], p.changed[:0], p.removed[:0], p.gaps[:0]
	p.change, p.opened = 0, 0
}

func (p *Plan) undo() {
	links, accepted := p.links, p.accepted
	for _, u := range p.touched {
		links[u] = accepted[u]
	}
	for _, depot := range p.changed {
		links[depot] = accepted[depot]
	}
}

func (p *Plan) accept() {
	p.vacant, p.spare = p.vacant[:len(p.vacant)-p.opened], p.spare-p.opened
	for _, depot := range p.changed {
		if p.accepted[depot].room < 0 {
			p.overloaded--
		}
		if p.links[depot].room < 0 {
			p.overloaded++
		}
		if p.links[depot].size == 0 {
			p.vacant, p.spare = append(p.vacant, depot), p.spare+1
		}
	}
	for _, u := range append(p.touched, p.changed...) {
		if p.accepted[u] = p.links[u]; !p.isStale[u] {
			p.isStale[u], p.stale = true, append(p.stale, u)
		}
	}
	if p.cost += p.change; p.overloaded == 0 && p.cost < p.bestCost {
		for _, u := range p.stale {
			p.best[u], p.isStale[u] = p.accepted[u], false
		}
		p.bestCost, p.stale = p.cost, p.stale[:0]
	}
}

// note lists a route as changed, and reports whether it was not yet.
func (p *Plan) note(route int32) bool {
	for _, depot := range p.changed {
		if depot == route {
			return false
		}
	}
	p.changed = append(p.changed, route)
	return true
}

// join makes a leg between two nodes.
func (p *Plan) join(u, v int32) {
	length := p.leg(u, v)
	a, b := &p.links[u], &p.links[v]
	a.next, a.out, b.prev, b.in = v, length, u, length
	p.change += int64(length)
	p.touched = append(p.touched, u, v)
}

// insert puts an absent customer after a node.
func (p *Plan) insert(u, after int32) {
	a := &p.links[after]
	b, depot := &p.links[a.next], &p.links[a.route]
	in, out := p.length(u, after), p.length(u, a.next)
	p.change += int64(in + out - a.out)
	p.touched = append(p.touched, after, a.next)
	p.links[u] = link{prev: after, next: a.next, in: in, out: out, route: a.route}
	a.next, a.out, b.prev, b.in = u, in, u, out
	if depot.size == 0 {
		p.change += p.fixed
	}
	depot.room, depot.size = depot.room-p.demands[u], depot.size+1
}

// open returns the depot of an empty route: one that the iteration has emptied, or else a
// spare vehicle's. It returns 0 if there is neither.
func (p *Plan) open() int32 {
	for _, depot := range p.changed {
		if p.links[depot].size == 0 {
			return depot
		}
	}
	if p.opened >= p.spare {
		return 0
	}
	if p.opened++; p.opened > len(p.vacant) {
		p.vacant = append([]int32{p.addDepot()}, p.vacant...)
	}
	depot := p.vacant[len(p.vacant)-p.opened]
	p.changed = append(p.changed, depot)
	return depot
}

// penalty returns what the iteration has added to the price of overloads.
func (p *Plan) penalty() int64 {
	var excess int32
	for _, depot := range p.changed {
		excess += min(0, p.accepted[depot].room) - min(0, p.links[depot].room)
	}
	return int64(excess) * p.price
}

// AppendOverloaded appends one customer, drawn at random, of each overloaded route.
func (p *Plan) AppendOverloaded(customers []int) []int {
	for _, depot := range p.links[p.customers+1:] {
		if u := depot.next; depot.room < 0 {
			for range p.random.IntN(int(depot.size)) {
				u = p.links[u].next
			}
			customers = append(customers, int(u))
		}
	}
	return customers
}
