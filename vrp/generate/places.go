package generate

import (
	"math"

	"github.com/vrplab/vrplab/vrp"
)

// placeNodes adds the depot and the customers, and returns the members of each cluster.
func (g *generator) placeNodes(customers int) (clusters [][]int) {
	middle := math.Round(g.side / 2)
	g.p.Nodes = []vrp.Node{{X: middle, Y: middle, Windows: []vrp.Window{{Close: g.horizon}}}}
	g.taken[[2]float64{middle, middle}] = true
	for left := int(g.clustered * float64(customers)); left > 0; {
		size := min(left, int(math.Round(g.uniform(0.7, 1.3)*float64(g.clusterSize))))
		clusters = append(clusters, g.addCluster(size))
		left -= size
	}
	for g.p.Customers() < customers {
		g.addCustomer(g.uniform(0, g.side), g.uniform(0, g.side))
	}
	return clusters
}

func (g *generator) addCluster(size int) (members []int) {
	spread := float64(g.uniform(0.8, 1.3) * math.Sqrt(float64(g.clusterSize)))
	margin := float64(2 * spread)
	x, y := g.uniform(margin, g.side-margin), g.uniform(margin, g.side-margin)
	for len(members) < size {
		if g.addCustomer(x+float64(spread*g.normal()), y+float64(spread*g.normal())) {
			members = append(members, g.p.Customers())
		}
	}
	return members
}

// addCustomer takes the nearest whole coordinates, if they are free and in the square.
func (g *generator) addCustomer(x, y float64) bool {
	place := [2]float64{math.Round(x), math.Round(y)}
	if x < 0 || y < 0 || x > g.side || y > g.side || g.taken[place] {
		return false
	}
	g.taken[place] = true
	g.p.Nodes = append(g.p.Nodes, vrp.Node{X: place[0], Y: place[1], Demand: g.demand(), Service: g.service})
	return true
}

// demand is skewed towards small orders, as in the benchmarks: tens up to 50 in
// the clustered classes, and any amount up to 41 in the others.
func (g *generator) demand() float64 {
	if g.clustered == 1 {
		return float64(10 * (1 + min(g.IntN(5), g.IntN(5), g.IntN(5))))
	}
	return float64(1 + min(g.IntN(41), g.IntN(41)))
}
