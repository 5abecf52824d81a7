package moves

func init() {
	Register(Move{Name: "lambda-interchange", Propose: interchange,
		Help: "Exchanges two strings of up to lambda stops each."})
}

// interchange follows Osman (1993), in that the strings may differ in length.
func interchange(s *Search, u Segment) {
	for _, v := range s.Near(u) {
		for mine := 1; mine <= s.options.Lambda; mine++ {
			for theirs := 1; theirs <= s.options.Lambda; theirs++ {
				s.Swap(u.Before().Next(mine), v.Next(theirs))
			}
		}
	}
}
