package crossover

import (
	"cmp"

	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "mx-earliest",
		Help:  "Merged crossover: the customer whose first window opens first has precedence.",
		Setup: merged(byOpening),
	})
}

func byOpening(p *vrp.Problem) precedence {
	return func(a, b int) int { return cmp.Compare(p.Nodes[a].Span().Open, p.Nodes[b].Span().Open) }
}
