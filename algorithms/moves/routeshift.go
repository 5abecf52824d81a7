package moves

func init() {
	Register(Move{Name: "route-shift", Propose: routeShift,
		Help: "Moves a whole route to another place in any tour, or exchanges two, where vehicles may reload."})
}

func routeShift(s *Search, u Segment) {
	route := u.Route()
	if !s.reloads || route.Node() != u.Node() {
		return
	}
	s.Swap(route, s.NewTour())
	for _, tour := range s.Tours() {
		for stop := tour.Before().Next(1); stop.Node() != 0; stop = stop.Route().Next(1).Next(1) {
			other := stop.Route()
			s.Swap(route, other)
			s.Try(Remove(route), Replace(other.Before(), route), Replace(other.Before(), s.Reload()))
		}
		s.Try(Remove(route), Replace(tour.After(), s.Reload()), Replace(tour.After(), route))
	}
}
