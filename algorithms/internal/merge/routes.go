package merge

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/internal/construct"
)

type route struct {
	customers  []int
	load, cost float64
}

// routes are priced on one vehicle type while they grow, so that a small route
// does not shun a join that only pays once the larger vehicle is full.
type routes struct {
	builder *construct.Builder
	vehicle int
	of      []*route // by customer
	// spare holds, for each vehicle type, how many more routes may outgrow it: the
	// routes that larger vehicles can drive, less those that need one.
	spare []int
	// trial is the route that allows last priced.
	trial route
}

func newRoutes(b *construct.Builder, vehicle int) *routes {
	p := b.Run.Problem
	r := &routes{builder: b, vehicle: vehicle, of: make([]*route, len(p.Nodes)), spare: make([]int, len(p.Fleet))}
	for t := range p.Fleet {
		for larger := range p.Fleet {
			if p.Fleet[larger].Capacity > p.Fleet[t].Capacity {
				r.spare[t] += b.MostRoutes(larger)
			}
		}
	}
	for u := 1; u < len(p.Nodes); u++ {
		customers := []int{u}
		r.of[u] = &route{customers, p.Nodes[u].Demand, b.Model.Price(vehicle, customers)}
		for t := range r.spare {
			r.spare[t] -= r.outgrows(t, r.of[u].load)
		}
	}
	return r
}

func (r *routes) alone(u int) bool { return len(r.of[u].customers) == 1 }

func (r *routes) outgrows(vehicle int, load float64) int {
	if r.builder.Model.Holds(vehicle, load) {
		return 0
	}
	return 1
}

// takes returns what joining two routes takes from spare[vehicle].
func (r *routes) takes(vehicle int, a, b *route) int {
	return r.outgrows(vehicle, a.load+b.load) - r.outgrows(vehicle, a.load) - r.outgrows(vehicle, b.load)
}

func (a *route) endsAt(u int) bool {
	return a.customers[0] == u || a.customers[len(a.customers)-1] == u
}

// allows reports whether a link joins the ends of two routes, either of which may
// be reversed, into one that is feasible and no dearer.
func (r *routes) allows(l link) bool {
	m, a, b := r.builder.Model, r.of[l.from], r.of[l.to]
	if a == b || !m.Holds(r.vehicle, a.load+b.load) || !a.endsAt(l.from) || !b.endsAt(l.to) {
		return false
	}
	for t, spare := range r.spare {
		if spare <= 0 && r.takes(t, a, b) > 0 {
			return false
		}
	}
	joined := append(append(r.trial.customers[:0], a.customers...), b.customers...)
	if head := joined[:len(a.customers)]; head[0] == l.from {
		slices.Reverse(head)
	}
	if tail := joined[len(a.customers):]; tail[0] != l.to {
		slices.Reverse(tail)
	}
	r.trial = route{joined, a.load + b.load, m.Price(r.vehicle, joined)}
	return r.trial.cost-(a.cost+b.cost) <= 0 // An infeasible join makes this NaN or +Inf.
}

// join makes the link that allows has just accepted, and returns the new route.
func (r *routes) join(l link) []int {
	for t := range r.spare {
		r.spare[t] -= r.takes(t, r.of[l.from], r.of[l.to])
	}
	joined := &route{slices.Clone(r.trial.customers), r.trial.load, r.trial.cost}
	for _, u := range joined.customers {
		r.of[u] = joined
	}
	return joined.customers
}

// joined returns the routes with more than one customer. The repair places the
// rest, with more care.
func (r *routes) joined() (all [][]int) {
	for u := 1; u < len(r.of); u++ {
		if customers := r.of[u].customers; customers[0] == u && len(customers) > 1 {
			all = append(all, customers)
		}
	}
	return all
}
