package ruin

import "github.com/vrplab/vrplab/algorithms/eval"

const (
	timelyChance = 0.5
	spareChance  = 0.5
	// longRoute is the number of customers beyond which strings may be twice as long.
	longRoute = 50
	// spareMore is the chance that a spared stretch grows by another customer.
	spareMore = 0.93
)

// A gap is where a string was removed: after a stop of a tour.
type gap struct {
	tour  *eval.Tour
	after int
}

// RemoveStrings removes a string of consecutive customers from each of a few
// routes near a seed (Christiaens and Vanden Berghe, 2020).
func (s *Ruin) RemoveStrings(seed int) {
	strings, longest := s.DrawStrings()
	s.gaps = s.gaps[:0]
	s.tours.Clear()
	for _, v := range s.Around(seed) {
		t := s.plan.TourOf(int(v))
		if t == nil || !s.tours.Add(t) && s.hasGap(t, int(v)) {
			continue
		}
		if s.removeString(t, t.Find(int(v)), longest); len(s.gaps) == strings {
			return
		}
	}
}

// Around returns a customer and its neighbours: by place or, at times, by place and time.
func (s *Ruin) Around(seed int) []int32 {
	if s.rules.Windows && s.random.Chance(timelyChance) {
		return s.rules.Timely[seed]
	}
	return s.rules.Nearest[seed]
}

// DrawStrings returns how many strings to remove, and the most customers in one.
func (s *Ruin) DrawStrings() (int, float64) {
	longest := min(s.rules.LongestString, s.rules.RouteSize)
	if s.rules.Plain && s.rules.RouteSize > longRoute {
		longest *= 2
	}
	strings := 1 + int(s.random.Float64()*max(1, 4*s.rules.MeanRemoved/(1+longest)-1))
	if strings == 1 && s.random.Chance(0.8) { // One string alone mostly goes back as it was.
		strings++
	}
	return strings, longest
}

// hasGap reports whether a customer's route, in a tour that has a gap, has one itself.
func (s *Ruin) hasGap(t *eval.Tour, u int) bool {
	if t.Routes() == 1 {
		return true
	}
	first, last := t.Route(t.RouteOf(t.Find(u)))
	for _, g := range s.gaps {
		if g.tour == t && first <= g.after && g.after < last {
			return true
		}
	}
	return false
}

// removeString removes a string through a stop, and may spare a stretch in its middle.
func (s *Ruin) removeString(t *eval.Tour, stop int, longest float64) {
	depot, end := t.Route(t.RouteOf(stop))
	size := end - depot - 1
	length := min(size, 1+int(s.random.Float64()*min(float64(size), longest)))
	spared := 0
	if length > 1 && length < size && s.random.Chance(spareChance) {
		for spared = 1; length+spared < size && s.random.Chance(spareMore); {
			spared++
		}
	}
	low, high := max(depot+1, stop-length-spared+1), min(stop, end-length-spared)
	first := low + s.random.IntN(high-low+1)
	if spared > 0 {
		head := 1 + s.random.IntN(length-1)
		s.remove(t, first+head+spared, first+length+spared-1)
		length = head
	}
	s.remove(t, first, first+length-1)
	s.gaps = append(s.gaps, gap{t, min(first-1, t.Stops()-2)})
}

// remove takes out some customers of one route, and keeps the tour's gaps in place.
func (s *Ruin) remove(t *eval.Tour, first, last int) {
	for i := first; i <= last; i++ {
		s.Removed = append(s.Removed, t.Node(i))
	}
	stops := t.Stops()
	t.Remove(first, last)
	for k := range s.gaps {
		if g := &s.gaps[k]; g.tour == t && g.after >= first-1 {
			g.after = min(max(first-1, g.after-(stops-t.Stops())), t.Stops()-2)
		}
	}
}
