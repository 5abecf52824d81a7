package insertion

import (
	"cmp"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/internal/compatibility"
	"github.com/vrplab/vrplab/vrp"
)

// The rules that choose the first customer of a route (§4.2).
const (
	byCompatibility = "compatibility"
	byDeadline      = "deadline"
	byDistance      = "farthest"
)

type seedRule struct {
	name    string
	problem *vrp.Problem
	// The compatibility rule rates customers among all, and among the unrouted.
	all, unrouted *compatibility.Tally
}

func newSeedRule(run *algorithms.Run) *seedRule {
	r := &seedRule{name: run.Params.Text("seed_rule"), problem: run.Problem}
	if r.name == byCompatibility {
		r.all = compatibility.New(run.Problem).Tally(run.Stopped)
	}
	return r
}

func (r *seedRule) reset() {
	if r.all != nil {
		r.unrouted = r.all.Clone()
	}
}

func (r *seedRule) retire(customer int, unrouted []int) {
	if r.all != nil {
		r.unrouted.Remove(customer, unrouted)
	}
}

// choose returns the first by the rule of the customers that are feasible, or 0.
func (r *seedRule) choose(customers []int, feasible func(int) bool) (seed int) {
	for _, u := range customers {
		if (seed == 0 || r.compare(u, seed) < 0) && feasible(u) {
			seed = u
		}
	}
	return seed
}

func (r *seedRule) compare(a, b int) int {
	switch p := r.problem; r.name {
	case byDeadline:
		return cmp.Compare(p.Nodes[a].Span().Close, p.Nodes[b].Span().Close)
	case byDistance:
		return cmp.Compare(p.Distance(0, b), p.Distance(0, a))
	}
	return r.unrouted.Compare(a, b)
}
