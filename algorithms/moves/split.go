package moves

func init() {
	Register(Move{Name: "split", Propose: split,
		Help: "Cuts a route in two, with a reload or another vehicle, or gives a customer a route of its own."})
}

func split(s *Search, u Segment) {
	s.Swap(u.After().To(u.Tour()), s.NewTour())
	s.Swap(u, s.NewTour())
	if !s.reloads {
		return
	}
	route := u.Route()
	s.Try(Replace(u.After(), s.Reload()))
	s.Try(Remove(u), Replace(route.Before(), u), Replace(route.Before(), s.Reload()))
	s.Try(Remove(u), Replace(route.After(), s.Reload()), Replace(route.After(), u))
}
