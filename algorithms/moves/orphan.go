package moves

func init() {
	Register(Move{Name: "orphan", Propose: orphan,
		Help: "Places an orphan anywhere, or gives up a customer or a tour that costs more than its orphans would."})
}

func orphan(s *Search, u Segment) {
	if !u.Orphan() {
		if s.Problem().Objective.Orphans > 0 || s.prizes {
			s.Try(Remove(u))
			s.Try(Remove(u.To(u.Tour())))
		}
		return
	}
	s.Swap(u, s.NewTour())
	for _, tour := range s.Tours() {
		for gap := tour.Before(); gap.valid(); gap = gap.Next(1).After() {
			s.Swap(u, gap)
		}
	}
}
