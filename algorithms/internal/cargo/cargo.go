// Package cargo holds the rules on what a route may carry, and for whom, for problems in
// which one sum of demands does not tell: pickups, backhauls, several kinds of load, and
// customers that only some vehicles may serve.
//
// An overload is in units of the first kind of load. Other kinds are scaled so that a
// customer's usual amount of each counts alike.
package cargo

import "github.com/vrplab/vrplab/vrp"

// slack is how far a load may pass its limit. It is well inside the checker's tolerance.
const slack = vrp.Tolerance / 4

// Rules is read-only.
type Rules struct {
	// Weighed says that loads need a Manifest, and Backhauls that pickups come last.
	Weighed, Backhauls bool
	// Usual is a customer's usual load.
	Usual float64

	kinds int
	// mixed says that deliveries and pickups may alternate, so that the order matters to the load.
	mixed    bool
	loads    []load    // by customer, then kind
	capacity []float64 // by vehicle type, then kind
	scale    []float64 // by kind
	collects []bool    // by customer
	barred   []bool    // by customer, then vehicle type; nil if none is
	types    int
}

type load struct{ out, back float64 }

// New returns the rules of a valid problem, or nil if it needs none.
func New(p *vrp.Problem) *Rules {
	used := p.Extensions()
	if !used.Has(vrp.Pickups | vrp.SeveralLoads | vrp.SiteDependence) {
		return nil
	}
	r := &Rules{
		Weighed: used.Has(vrp.Pickups | vrp.SeveralLoads), Backhauls: p.Backhauls && used.Has(vrp.Pickups),
		kinds: p.Kinds(), mixed: used.Has(vrp.Pickups) && !p.Backhauls, types: len(p.Fleet),
		loads: make([]load, p.Kinds(), len(p.Nodes)*p.Kinds()), collects: make([]bool, len(p.Nodes)),
	}
	if used.Has(vrp.SiteDependence) {
		r.barred = make([]bool, len(p.Nodes)*r.types)
	}
	totals := make([]float64, r.kinds)
	for u := 1; u < len(p.Nodes); u++ {
		node := &p.Nodes[u]
		for kind := range r.kinds {
			out, back := node.Load(kind)
			r.loads, totals[kind] = append(r.loads, load{out, back}), totals[kind]+max(out, back)
		}
		r.collects[u] = node.Collects()
		for v := 0; v < r.types && r.barred != nil; v++ {
			r.barred[u*r.types+v] = !node.Admits(v)
		}
	}
	for kind := range totals {
		if totals[kind] == 0 {
			totals[kind] = float64(p.Customers())
		}
		r.scale = append(r.scale, totals[0]/totals[kind])
	}
	for v := range p.Fleet {
		for kind := range r.kinds {
			r.capacity = append(r.capacity, p.Fleet[v].Holds(kind))
		}
	}
	r.Usual = max(totals[0]/float64(p.Customers()), 1e3*slack)
	return r
}

// Bars reports whether a vehicle type may not serve a customer.
func (r *Rules) Bars(vehicle, customer int) bool {
	return r.barred != nil && r.barred[customer*r.types+vehicle]
}

// Backhaul reports whether a customer must come after every delivery of its route.
func (r *Rules) Backhaul(customer int) bool { return r.Backhauls && r.collects[customer] }

// Misplaced counts the customers of a route that are barred to a vehicle type, and the
// deliveries that come straight after a backhaul.
func (r *Rules) Misplaced(vehicle int, route []int) (count int) {
	for i, u := range route {
		if r.Bars(vehicle, u) || i > 0 && r.Backhaul(route[i-1]) && !r.collects[u] {
			count++
		}
	}
	return count
}
