package moves

func init() {
	Register(Move{Name: "vehicle", Propose: changeVehicle,
		Help: "Gives a tour a spare vehicle of another type, or exchanges the vehicles of two tours."})
}

func changeVehicle(s *Search, u Segment) {
	tour := u.Tour()
	if s.types == 1 || u.Orphan() || tour.Node() != u.Node() {
		return
	}
	s.Swap(tour, s.NewTour())
	for _, other := range s.Tours() {
		if other.track.tour.Vehicle() != tour.track.tour.Vehicle() {
			s.Swap(tour, other)
		}
	}
}
