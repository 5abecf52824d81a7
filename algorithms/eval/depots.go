package eval

// mostChoices is how many ways to choose a tour's reload depots are compared.
const mostChoices = 32

// relay gives the stops at depots their places, and derives all else about the tour.
// Each reload is at the handiest depot, unless times make others cheaper.
func (t *Tour) relay(withLatest bool) {
	m, last := t.model, len(t.stops)-1
	t.lay(0)
	t.schedule(0, last, withLatest)
	depots := len(m.vehicles[t.vehicle].Reloads)
	if depots == 1 || t.timeCost == 0 || len(t.routes) == 1 || len(t.routes) > m.vehicles[t.vehicle].maxRoutes {
		return
	}
	choices := 1
	for range len(t.routes) - 1 {
		choices = min(choices*depots, mostChoices)
	}
	best, least := 0, t.RelaxedCost()
	for choice := 1; choice < choices && !t.misplaced; choice++ {
		t.lay(choice)
		if t.schedule(0, last, m.free); t.RelaxedCost() < least {
			best, least = choice, t.RelaxedCost()
		}
	}
	t.lay(best)
	t.schedule(0, last, withLatest)
}

// lay sets the places, the arcs and the routes. The digits of choice say how far each
// reload is from the handiest in its vehicle's list.
func (t *Tour) lay(choice int) {
	m, stops, last := t.model, t.stops, len(t.stops)-1
	if base := &m.vehicles[t.vehicle].Base; m.apart {
		stops[0].place, stops[last].place = int32(base.Start), int32(base.End)
		for i := 1; i < last; i++ {
			if stops[i].node == 0 {
				k := base.Handiest(int(stops[i-1].node), int(stops[i+1].node), m.Distance) + choice
				stops[i].place, choice = int32(base.Reloads[k%len(base.Reloads)]), choice/len(base.Reloads)
			}
		}
	}
	t.measure(0, last-1)
	t.recount()
}

// shifts reports whether a change to the tour's routes can move a stop at a depot to another place.
func (t *Tour) shifts() bool { return t.model.apart && len(t.routes) > 1 }

// rechooses reports whether any change to the tour can.
func (t *Tour) rechooses() bool { return t.model.choosy && len(t.routes) > 1 }

// DistanceOn returns the tour's distance if it started and ended where another vehicle type does.
func (t *Tour) DistanceOn(vehicle int) float64 {
	m := t.model
	if !m.apart || t.Empty() {
		return t.distance
	}
	v, first, last := &m.vehicles[vehicle], &t.stops[1], &t.stops[len(t.stops)-2]
	return t.distance + (m.Distance(v.Start, int(first.place)) - t.stops[0].arc) + (m.Distance(int(last.place), v.End) - last.arc)
}
