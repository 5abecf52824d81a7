package exact

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/vrp"
)

// settle finds a set's cheapest tour by branch and bound, if that could cost less
// than cutoff. It reports whether it had to search.
func (t *tours) settle(customers set, cutoff float64) bool {
	cutoff = min(cutoff, t.cost[customers])
	if !under(t.floor[customers], cutoff) {
		return false
	}
	if t.outlook == nil {
		t.outlook = newOutlook(t)
	}
	b := branching{t, customers, cutoff}
	b.leave(t.start(), customers)
	t.floor[customers] = b.cutoff
	return true
}

// A branching searches the tours of one set, depth first and with no dominance.
type branching struct {
	*tours
	customers set
	cutoff    float64
}

func (b *branching) leave(l label, left set) {
	b.departures(l, left, func(l label) { b.extend(l, left) })
}

func (b *branching) extend(l label, left set) {
	for c := left & l.released; c != 0 && !b.run.Stopped(); c = c.rest() {
		rest := left &^ only(c.first())
		next, ok := b.visit(l, c.first())
		if !ok || !under(b.bound(&next, rest), b.cutoff) {
			continue
		}
		b.extend(next, rest)
		// A route waits for no release but its own customers'.
		if next, ok = b.visit(next, 0); !ok || next.awaited != 0 {
			continue
		}
		if rest == 0 {
			b.offer(next.path)
		} else if b.model.MayReload(next.drive, b.vehicle, int(next.routes)) {
			b.leave(next, rest)
		}
	}
}

func (b *branching) offer(p path) {
	if cost := b.price(p); cost < b.cost[b.customers] {
		b.cost[b.customers], b.path[b.customers], b.cutoff = cost, p, min(b.cutoff, cost)
	}
}

// bound is no more than the cost of any tour that goes on from a label, which is
// at a customer, through all that are left.
func (b *branching) bound(l *label, left set) float64 {
	o, at, v := b.outlook, l.drive.At, &b.problem.Fleet[b.vehicle]
	cost, back := l.drive.Cost, 0.0
	if b.model.StartMatters() {
		cost = l.floor
	}
	for c := left; c != 0; c = c.rest() {
		u := c.first()
		node, arrival := &b.problem.Nodes[u], l.drive.Now+o.soonest[at][u]
		if arrival > deadline(node) {
			return math.Inf(1)
		}
		back = max(back, node.Span().Open+node.Service+o.soonest[u][0])
	}
	reloads := max(0, math.Ceil((l.drive.Load+b.demand[left])/(v.Capacity+vrp.Tolerance))-1)
	if v.MaxRoutes > 0 && float64(l.routes)+reloads > float64(v.MaxRoutes) {
		return math.Inf(1)
	}
	return cost + o.cost[int(min(reloads, mostReloads))][left][at] + b.closing(l, o.time[left][at], back)
}

// mostReloads is the most reloads that an outlook takes into account.
const mostReloads = 3

// An outlook bounds the rest of a tour, whatever the windows.
type outlook struct {
	// soonest holds the least time between two nodes, by any way.
	soonest [][]float64
	// By the set that is left and the customer in hand: the least time to finish,
	// and the least cost with at least some number of reloads.
	time [][]float64
	cost [mostReloads + 1][][]float64
}

func newOutlook(t *tours) *outlook {
	nodes := t.problem.Nodes
	o := &outlook{soonest: matrix(len(nodes), func(i, j int) float64 { return t.quickest[i][j] })}
	for via := range nodes {
		for i := range nodes {
			for j := range nodes {
				o.soonest[i][j] = min(o.soonest[i][j], o.soonest[i][via]+o.soonest[via][j])
			}
		}
	}
	o.time = t.completions(matrix(len(nodes), func(i, j int) float64 {
		if j == 0 {
			return t.quickest[i][0]
		}
		return t.quickest[i][j] + nodes[j].Service
	}), nil)
	o.cost[0] = t.completions(t.legs, nil)
	for k := 1; k <= mostReloads; k++ {
		o.cost[k] = t.completions(t.legs, o.cost[k-1])
	}
	return o
}

// completions is the recursion of Held and Karp (1962): for each set and customer,
// the shortest way from that customer through the set to the depot. Given such a
// table, it returns the one for ways with at least one reload more.
func (t *tours) completions(legs, fewer [][]float64) [][]float64 {
	table := make([][]float64, t.all+1)
	for left := range t.all + 1 {
		table[left] = slices.Repeat([]float64{math.Inf(1)}, len(legs))
		afterReload := fewer
		if fewer == nil {
			afterReload = table
		}
		for at := 1; at < len(legs); at++ {
			if left == 0 && fewer == nil {
				table[0][at] = legs[at][0]
			}
			for c := left; c != 0; c = c.rest() {
				u, rest := c.first(), left&^only(c.first())
				table[left][at] = min(table[left][at], legs[at][u]+table[rest][u])
				if t.problem.Fleet[t.vehicle].MaxRoutes != 1 {
					table[left][at] = min(table[left][at], legs[at][0]+legs[0][u]+afterReload[rest][u])
				}
			}
		}
	}
	return table
}

// quickestLegs returns each leg's least travel time, over the times at which it
// can be driven. Travel time is linear between its bends.
func quickestLegs(p *vrp.Problem) [][]float64 {
	return matrix(len(p.Nodes), func(i, j int) float64 {
		from := &p.Nodes[i]
		earliest := max(p.Opening(), from.Span().Open) + from.Service
		latest := min(deadline(from)+from.Service, deadline(&p.Nodes[j]))
		least := math.Inf(1)
		for _, departure := range p.AppendBends([]float64{earliest}, i, j) {
			departure = max(earliest, min(departure, latest))
			least = min(least, p.Arrival(i, j, departure)-departure)
		}
		return least
	})
}

func matrix(size int, entry func(i, j int) float64) [][]float64 {
	rows := make([][]float64, size)
	for i := range rows {
		rows[i] = make([]float64, size)
		for j := range size {
			rows[i][j] = entry(i, j)
		}
	}
	return rows
}
