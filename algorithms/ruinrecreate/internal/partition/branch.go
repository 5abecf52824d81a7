package partition

import "slices"

// branch covers the rows that are left, and reports whether its search was
// complete. It departs from the order of reduced costs at most discrepancies times.
func (s *solver) branch(columns []int32, prices []float64, paid float64, left, discrepancies int) bool {
	if left == 0 {
		if paid < s.bound {
			s.bound, s.best = paid-leastGain, slices.Clone(s.path)
		}
		return true
	}
	if s.scarcestRow(columns) < 0 {
		return true
	}
	gap := s.bound - paid - s.ascend(columns, prices, paid, 12, 0.1)
	if gap <= 0 {
		return true
	}
	columns = slices.DeleteFunc(columns, func(j int32) bool { return s.reduced[j] >= gap })
	row := s.scarcestRow(columns)
	if row < 0 {
		return true
	}
	var options []int32
	for _, j := range columns {
		if slices.Contains(s.Columns[j].Rows, int32(row)) {
			options = append(options, j)
		}
	}
	slices.SortFunc(options, s.byReducedCost)
	complete := true
	for k, j := range options {
		if k > discrepancies || s.spent() {
			return false
		}
		c := &s.Columns[j]
		s.take(c, true)
		s.path = append(s.path, int(j))
		complete = s.branch(s.compatible(columns), slices.Clone(prices), paid+c.Cost, left-len(c.Rows), discrepancies-k) && complete
		s.path = s.path[:len(s.path)-1]
		s.take(c, false)
	}
	return complete
}

// scarcestRow returns the open row with fewest columns, or −1 if one has none.
func (s *solver) scarcestRow(columns []int32) int {
	count := s.slope[:s.Rows]
	clear(count)
	for _, j := range columns {
		for _, r := range s.Columns[j].Rows {
			count[r]++
		}
	}
	row := -1
	for r, n := range count {
		if !s.covered[r] && (row < 0 || n < count[row]) {
			row = r
		}
	}
	if count[row] == 0 {
		return -1
	}
	return row
}

func (s *solver) take(c *Column, taken bool) {
	for _, r := range c.Rows {
		s.covered[r] = taken
	}
	if taken {
		s.room[c.Group]--
	} else {
		s.room[c.Group]++
	}
}

func (s *solver) compatible(columns []int32) []int32 {
	kept := make([]int32, 0, len(columns))
	for _, j := range columns {
		c := &s.Columns[j]
		if s.room[c.Group] > 0 && !slices.ContainsFunc(c.Rows, func(r int32) bool { return s.covered[r] }) {
			kept = append(kept, j)
		}
	}
	return kept
}
