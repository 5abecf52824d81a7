package ruinrecreate

import "github.com/vrplab/vrplab/internal/portable"

// Temperatures are in units of a typical leg's cost between customers.
const (
	hottest = 1.8
	coldest = 0.07
	// poolBelow is the temperature under which accepted tours are worth pooling.
	poolBelow = 0.3
)

// batch is the number of iterations between looks at the clock.
const batch = 50

// A cooling lowers the temperature geometrically, as progress goes from 0 to 1.
type cooling struct{ from, to float64 }

// anneal iterates until progress reaches a share of the cooling, or the budget ends.
func (s *search) anneal(c cooling, until float64, progress func() float64) {
	unit := s.LegCost * s.run.Params.Float("temperature")
	defer s.unchain()
	for share := progress(); share < until && s.running(); share = progress() {
		heat, overloaded := c.from*portable.Pow(c.to/c.from, share), 0
		s.enchain()
		for k := 0; k < batch && s.running(); k++ {
			if s.chained {
				s.iterateChained(heat*unit, heat < poolBelow)
			} else if s.iterate(heat*unit) && heat < poolBelow {
				s.pool.AddAll(s.plan.Changed())
			}
			overloaded += s.overloaded
		}
		s.steerPrice(float64(overloaded)/batch, share)
		if s.trace != nil {
			s.trace()
		}
	}
}

// upTo returns the progress of a cooling that lasts from now until a share of the budget.
func (s *search) upTo(end float64) func() float64 {
	began := s.progress()
	return func() float64 {
		if end <= began {
			return 1
		}
		return (s.progress() - began) / (end - began)
	}
}

// over returns the progress of a cooling that lasts for some iterations.
func (s *search) over(iterations int) func() float64 {
	began := s.done
	return func() float64 { return float64(s.done-began) / float64(max(1, iterations)) }
}
