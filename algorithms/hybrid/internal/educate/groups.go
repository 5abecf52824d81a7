package educate

import "github.com/vrplab/vrplab/algorithms/hybrid/internal/price"

// substitute serves another of a customer's group, wherever that is cheaper.
func (s *Search) substitute(u *price.Stop) bool {
	p, t, customer := s.plan, u.Tour, u.Node
	if len(p.Model().Alternatives(customer)) == 1 {
		return false
	}
	vehicle, cost := t.Vehicle, t.Cost
	s.kept = append(s.kept[:0], t.Sequence()...)
	s.a = price.Splice{Head: u.Prev, Tail: u.Next}
	s.sequences[0] = s.a.AppendSequence(s.sequences[0][:0])
	p.Set(t, vehicle, s.sequences[0])
	if !s.insert(customer, cost-s.margin(cost)-t.Cost) {
		p.Set(t, vehicle, s.kept)
		return false
	}
	if s.note(t); p.At[customer] == nil {
		s.links[customer] = linksOf(customer, customer)
	}
	return true
}
