package moves

func init() {
	Register(Move{Name: "combine", Propose: combine,
		Help: "Joins two routes into one, in either order."})
}

func combine(s *Search, u Segment) {
	route := u.Route()
	if u.Before() != route.Before() && u.After() != route.After() {
		return
	}
	for _, v := range s.Near(u) {
		if other := v.Route(); other != route {
			s.Swap(route, other.Before())
			s.Swap(route, other.After())
		}
	}
}
