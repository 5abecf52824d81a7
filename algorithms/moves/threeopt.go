package moves

func init() {
	Register(Move{Name: "3-opt", Propose: threeOpt,
		Help: "Replaces three edges: moves a string of stops, forwards or reversed, next to a near customer."})
}

// threeOpt moves strings of two and three stops anywhere (Or-opt). Within a
// route it also moves a string of any length, whose end a second neighbour gives.
func threeOpt(s *Search, u Segment) {
	for _, v := range s.Near(u) {
		attach(s, u.To(u.Next(1)), v)
		attach(s, u.To(u.Next(2)), v)
		if !u.SameTour(v) {
			continue
		}
		for _, w := range s.Near(v.Next(1)) {
			if u.Next(2).Precedes(w) && (v.Precedes(u) || w.Precedes(v)) && u.Route() == w.Route() {
				s.Swap(u.To(w), v.After())
			}
		}
	}
}

// attach moves a string so that its first stop is next to v.
func attach(s *Search, stops, v Segment) {
	s.Swap(stops, v.After())
	s.Try(Remove(stops), Replace(v.Before(), stops.Reversed()))
}
