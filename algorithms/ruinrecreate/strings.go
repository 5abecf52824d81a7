package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// A gap is where a string was removed: after a stop of a tour.
type gap struct {
	tour  *eval.Tour
	after int
}

var splitRate, splitGrow, againRate = tune("SPLIT", 0.5), tune("GROW", 0.9), tune("AGAIN", 0)

// removeStrings removes a string of consecutive customers from each of a few
// tours near a seed (Christiaens and Vanden Berghe, 2020).
func (s *search) removeStrings(seed int) {
	longest := min(s.longestString, s.routeSize)
	strings := int(s.random.Float64()*max(1, 4*s.meanRemoved/(1+longest)-1)) + 1
	s.gaps = s.gaps[:0]
	s.stamp++
	for _, v := range s.neighbours[seed] {
		t := s.plan.TourOf(int(v))
		if t == nil || s.seen[t.Index()] == s.stamp && (againRate == 0 || s.random.Float64() >= againRate) {
			continue
		}
		s.seen[t.Index()] = s.stamp
		s.removeString(t, t.Find(int(v)), longest)
		if strings--; strings == 0 {
			return
		}
	}
}

// removeString removes a string through a stop. Half the time it spares a stretch in the middle.
func (s *search) removeString(t *eval.Tour, stop int, longest float64) {
	depot, end := t.Route(t.RouteOf(stop))
	size := end - depot - 1
	length := min(size, 1+int(s.random.Float64()*min(float64(size), longest)))
	spared := 0
	if length > 1 && length < size && s.random.Float64() < splitRate {
		for spared = 1; length+spared < size && s.random.Float64() < splitGrow; {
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
	s.gaps = append(s.gaps, gap{t, first - 1})
}

func (s *search) remove(t *eval.Tour, first, last int) {
	for i := first; i <= last; i++ {
		if u := t.Node(i); u != 0 {
			s.removed = append(s.removed, u)
		}
	}
	t.Remove(first, last)
}
