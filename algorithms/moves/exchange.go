package moves

func init() {
	Register(Move{Name: "exchange", Propose: exchange,
		Help: "Exchanges a customer with a near one, or with the stop that follows it."})
}

func exchange(s *Search, u Segment) {
	for _, v := range s.Near(u) {
		s.Swap(u, v)
		s.Swap(u, v.Next(1))
	}
}
