package moves

func init() {
	Register(Move{Name: "shift", Propose: shift,
		Help: "Moves a customer next to a near one, in any route."})
}

func shift(s *Search, u Segment) {
	for _, v := range s.Near(u) {
		s.Swap(u, v.Before())
		s.Swap(u, v.After())
	}
}
