package eval

// An option says what a plan may do with a customer other than serve it.
type option struct {
	// alternatives holds the customer's group, or the customer alone.
	alternatives []int
	prize        float64
}

// Alternatives returns the customers of whom a plan serves at most one: a customer's
// group, or that customer alone. The slice is the model's own.
func (m *Model) Alternatives(customer int) []int { return m.options[customer].alternatives }

// Forfeit returns what a Plan charges for leaving out a customer and its
// alternatives: their prize, or else OrphanPrice.
func (m *Model) Forfeit(customer int) float64 {
	if m.optional && m.options[customer].prize > 0 {
		return m.options[customer].prize
	}
	return m.orphanPrice
}

// Serves reports whether the plan visits a customer or one of its alternatives.
func (p *Plan) Serves(customer int) bool { return p.visits(customer) > 0 }

func (p *Plan) visits(customer int) (count int) {
	for _, u := range p.model.options[customer].alternatives {
		if p.tourOf[u] >= 0 {
			count++
		}
	}
	return count
}

// forfeits returns the orphans, and the price of all who are left out, which is +Inf
// if a group is served twice.
func (p *Plan) forfeits() (orphans int, price float64) {
	m := p.model
	if !m.optional {
		orphans = len(p.tourOf) - 1 - p.routed
		return orphans, float64(float64(orphans) * m.orphanPrice)
	}
	for u := 1; u < len(p.tourOf); u++ {
		if m.options[u].alternatives[0] != u {
			continue
		}
		switch visits := p.visits(u); {
		case visits > 1:
			price = inf
		case visits == 1:
		case m.options[u].prize > 0:
			price += m.options[u].prize
		default:
			orphans++
		}
	}
	return orphans, price + float64(float64(orphans)*m.orphanPrice)
}

// Orphans returns the number of orphans. A group counts as one, and a customer with a
// prize as none. With either in the problem, it takes time linear in the customers.
func (p *Plan) Orphans() int {
	orphans, _ := p.forfeits()
	return orphans
}

// AppendOrphans appends the orphans, in order. The first of a group stands for it.
func (p *Plan) AppendOrphans(orphans []int) []int {
	for u, left := 1, p.Orphans(); left > 0 && u < len(p.tourOf); u++ {
		if o := &p.model.options[u]; p.tourOf[u] < 0 && o.prize == 0 && o.alternatives[0] == u && !p.Serves(u) {
			orphans, left = append(orphans, u), left-1
		}
	}
	return orphans
}
