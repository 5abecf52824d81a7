package moves

func init() {
	Register(Move{Name: "reversal", Propose: reversal,
		Help: "Drives a route in the opposite direction."})
}

// reversal follows Nagy and Salhi (2005).
func reversal(s *Search, u Segment) {
	if route := u.Route(); route.Node() == u.Node() {
		s.Try(Replace(route, route.Reversed()))
	}
}
