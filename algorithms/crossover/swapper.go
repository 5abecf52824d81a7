package crossover

import (
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/vrp"
)

// A swapper is an order that knows where each customer is.
type swapper struct{ order, position []int }

func newSwapper(p *vrp.Problem) *swapper {
	return &swapper{make([]int, p.Customers()), make([]int, len(p.Nodes))}
}

func (s *swapper) load(order []int) {
	copy(s.order, order)
	permutation.Locate(s.position, order)
}

// bring swaps a customer with the one at index i.
func (s *swapper) bring(customer, i int) {
	displaced, j := s.order[i], s.position[customer]
	s.order[i], s.order[j] = customer, displaced
	s.position[customer], s.position[displaced] = i, j
}
