package crossover

import (
	"cmp"

	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:  "mx-latest",
		Help:  "Merged crossover: the customer whose last window closes first has precedence.",
		Setup: merged(byClosing),
	})
}

func byClosing(p *vrp.Problem) precedence {
	return func(a, b int) int { return cmp.Compare(p.Nodes[a].Span().Close, p.Nodes[b].Span().Close) }
}
