package ruinrecreate

const (
	// mostRetried is how many orphans one iteration tries to place.
	mostRetried = 6
	// impatience is the share of an orphan's price that each absence adds.
	impatience = 0.01
)

// orphanCost is what the search charges for leaving a customer out. Where
// orphans must be placed, it grows with the time that the customer has spent as
// one, until it pays to leave out easier customers instead.
func (s *search) orphanCost(u int) float64 {
	return float64(s.model.Forfeit(u) * (1 + float64(impatience*float64(s.absences[u]))))
}

// retryOrphans starts the removed customers with a few orphans, which it moves to
// the end of their list. It returns what placing them would save.
func (s *search) retryOrphans() float64 {
	saving := 0.0
	s.Removed = s.Removed[:0]
	for last := len(s.orphans) - 1; last >= 0 && len(s.Removed) < mostRetried; last-- {
		k := s.random.IntN(last + 1)
		s.orphans[k], s.orphans[last] = s.orphans[last], s.orphans[k]
		u := s.orphans[last]
		if s.insistent {
			s.absences[u]++
		}
		s.Removed = append(s.Removed, u)
		saving += s.orphanCost(u)
	}
	return saving
}
