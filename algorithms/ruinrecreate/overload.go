package ruinrecreate

// overloadedTours is how many tours the search likes to have overloaded, on average.
const overloadedTours = 0.35

// settling is the part of a cooling from which overloads are driven out.
const settling = 0.9

// An overloadPrice is the cost of a unit of load beyond capacity. Crossing
// overloaded plans is the short way between tightly packed ones.
type overloadPrice struct {
	base, current float64
	// urgent holds a customer of each overloaded tour, while a cooling settles.
	urgent []int
}

func newOverloadPrice(least float64) overloadPrice {
	return overloadPrice{base: 30 * least, current: 30 * least}
}

func (p *overloadPrice) of(overload float64) float64 {
	if overload <= 0 {
		return 0
	}
	return float64(overload * p.current)
}

// steerPrice moves the price towards the wanted number of overloaded tours, from
// their mean over a batch. It moves more slowly where a batch visits less of the plan.
func (s *search) steerPrice(overloaded, progress float64) {
	p, active := &s.price, float64(s.customers)
	if len(s.focus) > 0 {
		active = float64(len(s.focus))
	}
	step := 0.05 * min(1, 200/active)
	if s.insistent && !s.completed && overloaded > 0 { // Nothing matters more than a first feasible plan.
		step = 0.5
	}
	p.base *= 1 + float64(step*min(1, overloaded/overloadedTours-1))
	p.base = min(max(p.base, s.leastPrice), 1e6*s.leastPrice)
	p.current, p.urgent = p.base, p.urgent[:0]
	if progress < settling || s.overloaded == 0 {
		return
	}
	p.current *= 1 + float64(5*(progress-settling)/(1-settling))
	if s.chained {
		p.urgent = s.chain.AppendOverloaded(p.urgent)
		return
	}
	for k, t := range s.plan.Tours() {
		if s.entries[k].overload > 0 {
			p.urgent = append(p.urgent, max(1, t.Node(1+s.random.IntN(t.Stops()-2))))
		}
	}
}
