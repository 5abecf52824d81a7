package partition

import "slices"

// price sets the columns' reduced costs and the subgradient, and returns the lower bound.
func (s *solver) price(columns []int32, prices []float64) float64 {
	lower := 0.0
	for r, covered := range s.covered {
		if s.slope[r] = 0; !covered {
			s.slope[r] = 1
			lower += prices[r]
		}
	}
	for g, room := range s.room {
		room = min(room, s.Rows)
		s.slope[s.Rows+g] = float64(room)
		lower += float64(float64(room) * prices[s.Rows+g])
	}
	for _, j := range columns {
		c := &s.Columns[j]
		reduced := c.Cost - prices[s.Rows+c.Group]
		for _, r := range c.Rows {
			reduced -= prices[r]
		}
		s.work -= len(c.Rows)
		if s.reduced[j] = reduced; reduced < 0 {
			lower += reduced
			s.slope[s.Rows+c.Group]--
			for _, r := range c.Rows {
				s.slope[r]--
			}
		}
	}
	s.work -= 3 * s.Rows
	return lower
}

// ascend improves the prices by the volume algorithm (Barahona and Anbil, 2000),
// and returns the lower bound at them.
func (s *solver) ascend(columns []int32, prices []float64, paid float64, steps int, pace float64) float64 {
	lower := s.price(columns, prices)
	direction, trial := slices.Clone(s.slope), slices.Clone(prices)
	for ; steps > 0 && paid+lower < s.bound && !s.stopped(); steps-- {
		norm := 1e-9
		for r, d := range direction {
			if r >= s.Rows && !s.Exact && d > 0 && prices[r] == 0 {
				direction[r], d = 0, 0
			}
			norm += float64(d * d)
		}
		step := pace * (float64(1.001*s.bound) - paid - lower) / norm
		for r, d := range direction {
			if trial[r] = prices[r] + float64(step*d); r >= s.Rows && !s.Exact {
				trial[r] = min(trial[r], 0)
			}
		}
		value := s.price(columns, trial)
		var along, apart float64
		for r, d := range direction {
			if r >= s.Rows && !s.Exact && trial[r] == 0 {
				s.slope[r] = min(s.slope[r], 1)
			}
			along += float64(d * (d - s.slope[r]))
			apart += float64((d - s.slope[r]) * (d - s.slope[r]))
		}
		share := min(0.3, max(0.03, along/(apart+1e-9)))
		for r, d := range direction {
			direction[r] = d + float64(share*(s.slope[r]-d))
		}
		if value > lower {
			lower, pace = value, min(2, pace*1.2)
			copy(prices, trial)
		} else {
			pace *= 0.93
		}
	}
	return s.price(columns, prices)
}
