package generate

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/vrp"
)

// setWindows gives a share of the customers a window of normally distributed
// width. The others may be served whenever the vehicle can still get home.
func (g *generator) setWindows(clusters [][]int, density, width float64) {
	centres := make([]float64, len(g.p.Nodes))
	if g.clustered == 1 {
		for _, cluster := range clusters {
			g.centreOnArrivals(cluster, centres)
		}
	} else {
		for c := 1; c < len(centres); c++ {
			centres[c] = g.uniform(g.p.Distance(0, c), g.latestStart(c))
		}
	}
	customers := g.p.Customers()
	constrained := int(math.Round(density * float64(customers)))
	for rank, index := range g.Perm(customers) {
		c := index + 1
		window := vrp.Window{Close: g.latestStart(c)}
		if rank < constrained {
			half := float64(width * g.horizon / 2 * (1 + float64(g.normal()/4)))
			window = vrp.Window{Open: max(0, math.Floor(centres[c]-half)), Close: min(window.Close, math.Ceil(centres[c]+half))}
		}
		g.p.Nodes[c].Windows = []vrp.Window{window}
	}
}

// latestStart returns the last whole time at which service still lets the vehicle get home.
func (g *generator) latestStart(c int) float64 {
	return math.Floor(g.horizon - g.service - g.p.Distance(c, 0))
}

// centreOnArrivals routes a cluster, chooses a direction, and notes when each
// customer is reached. A fresh vehicle takes over where one runs out of room or time.
func (g *generator) centreOnArrivals(cluster []int, centres []float64) {
	route := threeOpt(g.p, cluster)
	if g.IntN(2) == 0 {
		slices.Reverse(route)
	}
	at, now, load := 0, 0.0, 0.0
	for _, c := range route {
		demand := g.p.Nodes[c].Demand
		if load+demand > g.capacity || now+g.p.Distance(at, c) > g.latestStart(c) {
			at, now, load = 0, 0, 0
		}
		centres[c] = now + g.p.Distance(at, c)
		at, now, load = c, centres[c]+g.service, load+demand
	}
}
