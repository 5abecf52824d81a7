package features

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/analysis/cluster"
	"github.com/vrplab/vrplab/internal/portable"
	"github.com/vrplab/vrplab/vrp"
)

// Places returns where a problem's customers lie in the plane. Degrees become
// kilometres east and north of the depot. A problem that has only a matrix of
// distances gets the places that best keep those distances.
func Places(p *vrp.Problem) []cluster.Point {
	depot, customers := p.Nodes[0], p.Nodes[1:]
	if !located(p) && p.Network.Distances != nil {
		return embed(p)[1:]
	}
	places := make([]cluster.Point, len(customers))
	for i, customer := range customers {
		places[i] = cluster.Point{X: customer.X, Y: customer.Y}
		if p.Network.Geographic {
			places[i] = project(customer, depot)
		}
	}
	return places
}

// SourcePlaces returns the Places of the problem that p was cut from, given the
// coordinates of all its customers. Where those say nothing, it returns p's own.
func SourcePlaces(p *vrp.Problem, coordinates [][2]float64) []cluster.Point {
	source := &vrp.Problem{Nodes: p.Nodes[:1:1], Network: vrp.Network{Geographic: p.Network.Geographic}}
	for _, xy := range coordinates {
		source.Nodes = append(source.Nodes, vrp.Node{X: xy[0], Y: xy[1]})
	}
	if !located(source) {
		return Places(p)
	}
	return Places(source)
}

func located(p *vrp.Problem) bool {
	return slices.ContainsFunc(p.Nodes, func(n vrp.Node) bool { return n.X != p.Nodes[0].X || n.Y != p.Nodes[0].Y })
}

// project is the equirectangular projection about an origin.
func project(n, origin vrp.Node) cluster.Point {
	const kilometresPerDegree, radian = 111.195, math.Pi / 180
	east := math.Remainder(n.X-origin.X, 360) // the short way round, across the date line too
	return cluster.Point{
		X: east * kilometresPerDegree * portable.Cos(float64(origin.Y*radian)),
		Y: (n.Y - origin.Y) * kilometresPerDegree,
	}
}

// embed places the nodes by FastMap (Faloutsos and Lin, 1995), which is exact if
// the distances are those of a plane, and takes time linear in the nodes.
func embed(p *vrp.Problem) []cluster.Point {
	n := len(p.Nodes)
	squared := func(i, j int) float64 {
		d := float64((p.Distance(i, j) + p.Distance(j, i)) / 2)
		return float64(d * d)
	}
	xs := axis(n, squared)
	ys := axis(n, func(i, j int) float64 {
		return max(0, squared(i, j)-float64((xs[i]-xs[j])*(xs[i]-xs[j])))
	})
	places := make([]cluster.Point, n)
	for i := range places {
		places[i] = cluster.Point{X: xs[i], Y: ys[i]}
	}
	return places
}

// axis projects n nodes onto the line through two that are far apart.
func axis(n int, squared func(i, j int) float64) []float64 {
	farthest := func(from int) int {
		far := from
		for i := range n {
			if squared(from, i) > squared(from, far) {
				far = i
			}
		}
		return far
	}
	a := farthest(0)
	b := farthest(a)
	positions := make([]float64, n)
	if span := squared(a, b); span > 0 {
		for i := range positions {
			positions[i] = (squared(a, i) + span - squared(b, i)) / (2 * math.Sqrt(span))
		}
	}
	return positions
}
