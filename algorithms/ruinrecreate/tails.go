package ruinrecreate

// exchangeTails joins the head of one ruined tour to the tail of another, and the
// other way round (2-opt*). Strings cannot do this; and at the gaps that they
// leave there is slack for it.
func (s *search) exchangeTails() {
	var a, b gap
	found := 0
	for i, g := range s.gaps {
		for _, h := range s.gaps[:i] {
			if g.tour != h.tour && g.after+1 < g.tour.Stops() && h.after+1 < h.tour.Stops() &&
				g.tour.Reaches(g.after, h.tour, h.after+1) && h.tour.Reaches(h.after, g.tour, g.after+1) {
				if found++; s.random.IntN(found) == 0 {
					a, b = g, h
				}
			}
		}
	}
	if found == 0 || a.tour.Empty() || b.tour.Empty() {
		return
	}
	x, y := a.tour.AppendSequence(s.first[:0]), b.tour.AppendSequence(s.second[:0])
	s.first, s.second = x, y
	if !s.windows && !s.reloads && s.random.IntN(2) == 0 {
		for i, j := 0, len(y)-1; i < j; i, j = i+1, j-1 {
			y[i], y[j] = y[j], y[i]
		}
		b.after = len(y) - b.after
	}
	s.third = append(append(s.third[:0], x[:a.after]...), y[b.after:]...)
	a.tour.Set(a.tour.Vehicle(), s.third)
	s.third = append(append(s.third[:0], y[:b.after]...), x[a.after:]...)
	b.tour.Set(b.tour.Vehicle(), s.third)
}
