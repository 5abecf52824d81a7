package ruinrecreate

// moveReload puts a reload in a gap, takes out one at an end of the gap's route, or both.
func (s *search) moveReload() {
	g := pick(s, s.gaps)
	first, last := g.tour.Route(g.tour.RouteOf(g.after))
	reload, kind := pick(s, []int{first, last}), s.random.IntN(3)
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
