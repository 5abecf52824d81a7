package crossover

import (
	"cmp"
	"math"

	"github.com/vrplab/vrplab/internal/portable"
	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{
		Name:    "mx-angle",
		Help:    "Merged crossover: the customer at the smaller angle from the depot has precedence.",
		Setup:   merged(byAngle),
		Refuses: vrp.SeveralDepots,
	})
}

// byAngle sweeps anticlockwise from due east of the depot.
func byAngle(p *vrp.Problem) precedence {
	depot, angles := p.Nodes[0], make([]float64, len(p.Nodes))
	for c, node := range p.Nodes {
		if angles[c] = portable.Atan2(node.Y-depot.Y, node.X-depot.X); angles[c] < 0 {
			angles[c] += 2 * math.Pi
		}
	}
	return func(a, b int) int { return cmp.Compare(angles[a], angles[b]) }
}
