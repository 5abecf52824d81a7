package moves

import "github.com/vrplab/vrplab/algorithms/eval"

// A draft is what a change would make of one tour.
type draft struct {
	track *track
	// pieces are the new tour's parts in order. None is empty.
	pieces            []Segment
	distance, maxLoad float64
	customers         int
	// floor is the least that the tour can cost.
	floor float64
	// sequence and vehicle are set once the draft is priced.
	sequence []int
	vehicle  int
}

// A change holds a draft for each tour that it touches.
type change []draft

// compose turns edits into drafts, and reports whether they are well formed and
// alter anything. It reuses the change's buffers.
func (c *change) compose(edits []Edit) bool {
	sortEdits(edits)
	*c = (*c)[:0]
	alters := false
	for k := 0; k < len(edits); {
		t, next := edits[k].old.track, 1
		d := c.add(t)
		for ; k < len(edits) && edits[k].old.track == t; k++ {
			e := &edits[k]
			if e.old.first < next || !e.old.valid() || !e.with.valid() {
				return false
			}
			d.extend(Segment{t, next, e.old.first - 1, false})
			d.extend(e.with)
			next = e.old.last + 1
		}
		whole := Segment{track: t}.Tour()
		d.extend(whole.span(next, whole.last))
		if t.id == orphanID || len(d.pieces) == 1 && d.pieces[0] == whole {
			*c = (*c)[:len(*c)-1]
		} else {
			alters = true
		}
	}
	return alters
}

// sortEdits orders edits by tour and place, and keeps the order of equals.
func sortEdits(edits []Edit) {
	for i := 1; i < len(edits); i++ {
		for k := i; k > 0; k-- {
			a, b := &edits[k-1].old, &edits[k].old
			if a.track.id < b.track.id || a.track == b.track && a.first+a.last <= b.first+b.last {
				break
			}
			edits[k-1], edits[k] = edits[k], edits[k-1]
		}
	}
}

func (c *change) add(t *track) *draft {
	if len(*c) == cap(*c) {
		*c = append(*c, draft{})
	} else {
		*c = (*c)[:len(*c)+1]
	}
	d := &(*c)[len(*c)-1]
	d.track, d.pieces = t, d.pieces[:0]
	return d
}

func (d *draft) extend(g Segment) {
	if g.last < g.first {
		return
	}
	if n := len(d.pieces); n > 0 {
		if end := &d.pieces[n-1]; end.track == g.track && end.last+1 == g.first && !end.reversed && !g.reversed {
			end.last = g.last
			return
		}
	}
	d.pieces = append(d.pieces, g)
}

// measure adds up the pieces, in time linear in their number.
func (d *draft) measure(m *eval.Model) {
	var at, customers int
	var distance, load, maxLoad float64
	for _, g := range d.pieces {
		first, last, within := g.ends()
		distance, at = distance+m.Distance(at, first)+within, last
		customers += g.Len()
		if t := g.track; len(t.reloads) == 0 {
			load += t.totals[g.last].load - t.totals[g.first-1].load
			continue
		}
		head, inner, tail, reloads := g.loads()
		if load += head; reloads > 0 {
			maxLoad, load, customers = max(maxLoad, load, inner), tail, customers-reloads
		}
	}
	if load > maxLoad {
		maxLoad = load
	}
	d.distance, d.maxLoad, d.customers = distance+m.Distance(at, 0), maxLoad, customers
}

// missesWindow drives from where the draft leaves a present tour to its next
// reload, or until it is no later than it was. It assumes that there are no
// releases, which could make the part before that earlier.
func (d *draft) missesWindow(m *eval.Model) bool {
	at, now, pieces := 0, m.Depart(m.Start(0), 0).Now, d.pieces
	if g := pieces[0]; g.first == 1 && !g.reversed && g.track.tour != nil {
		at, now, pieces = g.track.nodes[g.last], g.track.tour.Leave(g.last), pieces[1:]
	}
	for i, g := range pieces {
		rejoins := i == len(pieces)-1 && !g.reversed && g.track.tour != nil
		for k := range g.Len() {
			next, ok := g.at(k), false
			if next == 0 {
				return false
			}
			if now, ok = m.Reach(at, next, now); !ok {
				return true
			}
			if rejoins && now <= g.track.tour.Leave(g.first+k) {
				return false
			}
			at = next
		}
	}
	return false
}

func (d *draft) spell() {
	d.sequence = d.sequence[:0]
	for _, g := range d.pieces {
		for k := range g.Len() {
			d.sequence = append(d.sequence, g.at(k))
		}
	}
}
