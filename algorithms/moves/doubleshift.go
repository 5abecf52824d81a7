package moves

func init() {
	Register(Move{Name: "double-shift", Propose: doubleShift,
		Help: "Moves a customer into a second route, and one from there into a third."})
}

// doubleShift gives u the place of a near customer, who moves on next to one of
// its own neighbours. The second route need have no room for both.
func doubleShift(s *Search, u Segment) {
	for _, v := range s.Near(u) {
		if v.Route() == u.Route() {
			continue
		}
		for _, w := range s.Near(v) {
			if route := w.Route(); route != v.Route() && route != u.Route() {
				s.Try(Remove(u), Replace(v, u), Replace(w.Before(), v))
				s.Try(Remove(u), Replace(v, u), Replace(w.After(), v))
			}
		}
	}
}
