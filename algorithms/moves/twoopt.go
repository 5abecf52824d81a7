package moves

func init() {
	Register(Move{Name: "2-opt", Propose: twoOpt,
		Help: "Replaces two edges with two others: reverses part of a tour, or exchanges the ends of two routes or tours."})
}

// twoOpt follows Lin (1965) within a tour, and is 2-opt* between routes.
func twoOpt(s *Search, u Segment) {
	for _, v := range s.Near(u) {
		if u.SameTour(v) {
			join(s, u, v)
		} else {
			s.Swap(u.After().To(u.Tour()), v.To(v.Tour()))
			head, tail := v.Tour().To(v), u.After().To(u.Tour())
			s.Try(Replace(tail, head.Reversed()), Replace(head, tail.Reversed()))
		}
		if a, b := u.Route(), v.Route(); a != b && (a != u.Tour() || b != v.Tour()) {
			s.Swap(u.After().To(a), v.To(b))
		}
	}
}

// join makes two customers of one tour adjacent, by reversing the stops between
// them together with either.
func join(s *Search, u, v Segment) {
	if v.Precedes(u) {
		u, v = v, u
	}
	later, earlier := u.After().To(v), u.To(v.Before())
	s.Try(Replace(later, later.Reversed()))
	s.Try(Replace(earlier, earlier.Reversed()))
}
