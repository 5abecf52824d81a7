package construct

import (
	"cmp"
	"math"
	"slices"

	"github.com/vrplab/vrplab/internal/portable"
	"github.com/vrplab/vrplab/vrp"
)

// A Circle holds the customers in order of their angle around the depot (3.4).
type Circle []int

// NewCircle orders the customers by their coordinates or, where a problem has
// only distances, by places that it infers from those.
func NewCircle(p *vrp.Problem) Circle {
	depot := &p.Nodes[0]
	place := func(u int) (x, y float64) { return p.Nodes[u].X - depot.X, p.Nodes[u].Y - depot.Y }
	if !slices.ContainsFunc(p.Nodes, func(n vrp.Node) bool { return n.X != depot.X || n.Y != depot.Y }) {
		place = triangulate(p)
	}
	circle, angles := make(Circle, p.Customers()), make([]float64, len(p.Nodes))
	for i := range circle {
		x, y := place(i + 1)
		circle[i], angles[i+1] = i+1, portable.Atan2(y, x)
	}
	slices.SortStableFunc(circle, func(u, v int) int { return cmp.Compare(angles[u], angles[v]) })
	return circle
}

// triangulate takes the farthest customer for the x axis, and the one farthest
// from that axis for the upper side. The law of cosines then places the rest.
func triangulate(p *vrp.Problem) func(u int) (x, y float64) {
	square := func(i, j int) float64 {
		d := float64((p.Distance(i, j) + p.Distance(j, i)) / 2)
		return float64(d * d)
	}
	dot := func(i, j int) float64 { return float64((square(0, i) + square(0, j) - square(i, j)) / 2) }
	farthest := func(measure func(u int) float64) (best int, length float64) {
		for u := range p.Nodes {
			if measure(u) > measure(best) {
				best = u
			}
		}
		return best, math.Sqrt(max(measure(best), 1e-12))
	}
	east, width := farthest(func(u int) float64 { return square(0, u) })
	x := func(u int) float64 { return dot(u, east) / width }
	north, height := farthest(func(u int) float64 { return square(0, u) - float64(x(u)*x(u)) })
	return func(u int) (float64, float64) { return x(u), (dot(u, north) - float64(x(u)*x(north))) / height }
}

// Turned returns the order for a start. Even starts go forwards and odd ones
// backwards, and the first customers of successive pairs spread evenly around
// the circle, so that 2n starts try every rotation.
func (c Circle) Turned(start int) []int {
	const golden = 0.6180339887498949
	stride := max(1, int(golden*float64(len(c))))
	for gcd(stride, len(c)) > 1 {
		stride++
	}
	first := start / 2 % len(c) * stride % len(c)
	order := slices.Concat(c[first:], c[:first])
	if start%2 == 1 {
		slices.Reverse(order)
	}
	return order
}

func gcd(a, b int) int {
	for b > 0 {
		a, b = b, a%b
	}
	return a
}
