package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// mostAlternatives is how many of a large group one insertion tries.
const mostAlternatives = 12

// placeAny returns the customer of a group with the cheapest placement under a bound, and that placement.
func (s *search) placeAny(u int, bound float64) (int, eval.Placement) {
	best, group := s.place(u, bound), s.model.Alternatives(u)
	chosen, first := u, 0
	if len(group) > mostAlternatives {
		first = s.random.IntN(len(group))
	}
	for k := range min(len(group), mostAlternatives) {
		if v := group[(first+k)%len(group)]; v != u {
			if at := s.place(v, best.Cost); at.Vehicle != nowhere {
				chosen, best = v, at
			}
		}
	}
	return chosen, best
}

// tourServing returns the tour that visits a customer or another of its group, or nil.
func (s *search) tourServing(u int) *eval.Tour {
	for _, v := range s.model.Alternatives(u) {
		if t := s.plan.TourOf(v); t != nil {
			return t
		}
	}
	return nil
}
