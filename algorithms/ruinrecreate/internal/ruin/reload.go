package ruin

import "github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/dice"

// MoveReload puts a reload in a gap, takes out one at an end of the gap's route, or both.
func (s *Ruin) MoveReload() {
	g := dice.Pick(s.random, s.gaps)
	first, last := g.tour.Route(g.tour.RouteOf(g.after))
	reload, kind := dice.Pick(s.random, []int{first, last}), s.random.IntN(3)
	add, drop := kind != 0, kind != 1
	sequence := s.sequences[0][:0]
	for i := 1; i < g.tour.Stops()-1; i++ {
		if add && i == g.after+1 {
			sequence = append(sequence, 0)
		}
		if !drop || i != reload {
			sequence = append(sequence, g.tour.Node(i))
		}
	}
	g.tour.Set(g.tour.Vehicle(), sequence)
	s.sequences[0] = sequence
}
