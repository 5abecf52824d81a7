package exact

import (
	"math"
	"slices"
)

// label finds each set's floor, and prices the tour that gives it. It extends
// labels set by set, and keeps at each last stop those that no other dominates.
// Whether a tour is feasible never improves as it gets later, so a set whose
// floor stays infinite has none.
func (t *tours) label() {
	nodes := len(t.problem.Nodes)
	fronts := make([][]label, (int(t.all)+1)*nodes)
	front := func(visited set, at int) *[]label { return &fronts[int(visited)*nodes+at] }
	*front(0, 0) = []label{t.start()}
	for visited := set(0); visited <= t.all; visited++ {
		left := t.all &^ visited
		goOn := func(l label) {
			for c := left & l.released; c != 0; c = c.rest() {
				u := c.first()
				if next, ok := t.visit(l, u); ok {
					t.keep(front(visited|only(u), u), next, left&^only(u))
				}
			}
		}
		for at := 1; at < nodes; at++ {
			for _, l := range *front(visited, at) {
				if t.run.Stopped() {
					return
				}
				goOn(l)
				if back, ok := t.visit(l, 0); ok && t.close(visited, &back) {
					t.keep(front(visited, 0), back, left)
				}
			}
		}
		for _, l := range *front(visited, 0) {
			t.departures(l, left, goOn)
		}
		clear(fronts[int(visited)*nodes:][:nodes])
		if !math.IsInf(t.floor[visited], 1) {
			t.cost[visited] = t.price(t.path[visited])
		}
	}
}

// close records a label that is back at the depot as a tour, and reports whether
// it may also go on.
func (t *tours) close(visited set, l *label) bool {
	if floor := l.floor + t.closing(l, 0, 0); floor < t.floor[visited] {
		t.floor[visited], t.path[visited] = floor, l.path
	}
	l.released = 0
	return t.model.MayReload(l.drive, t.vehicle, int(l.routes))
}

// keep adds a label to a front, unless one there is as good in every way that can
// matter to the customers that are left.
func (t *tours) keep(front *[]label, l label, left set) {
	v := &t.problem.Fleet[t.vehicle]
	harmless, capped := v.Capacity-t.demand[left], v.MaxRoutes > 0
	dominates := func(a, b *label) bool {
		return a.floor <= b.floor && a.drive.Now <= b.drive.Now &&
			(a.drive.Load <= b.drive.Load || a.drive.Load <= harmless) && (a.routes <= b.routes || !capped) &&
			a.spent <= b.spent && a.latest >= b.latest && left&b.released&^a.released == 0
	}
	for i := range *front {
		if dominates(&(*front)[i], &l) {
			return
		}
	}
	*front = append(slices.DeleteFunc(*front, func(other label) bool { return dominates(&l, &other) }), l)
}
