package cluster

import (
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// A descent ends when a step lowers the objective by less than this share.
	// Restarts only have to be ranked; the winner is then taken further.
	roughTolerance, fineTolerance = 1e-4, 1e-9
	maxSteps                      = 300
	// Restarts are ranked on a sample of this many points, if there are more.
	sampleSize = 1000
)

// A model is fuzzy c-means (Bezdek, 1981) at one fuzziness m. It minimises
// J = Σ uᵐd² over memberships u and centres.
type model struct {
	toMembership *power // x^(1/(m−1))
	toWeight     *power // x^(m−1)
}

func newModel(m float64) model { return model{newPower(1 / (m - 1)), newPower(m - 1)} }

// A share is what one point has in one cluster.
type share struct {
	squared    float64 // d²
	membership float64 // u
	weight     float64 // uᵐ
}

// divide shares a point among the centres: u is in proportion to (1/d²)^(1/(m−1)).
//
// Distances are taken relative to the nearest, so that no power overflows, and
// a point on a centre belongs to it alone. With r = d²(nearest)/d² and Σ the
// sum of r^(1/(m−1)), uᵐ = u·r/Σ^(m−1), which saves a second power.
func (m model) divide(point Point, centres []Point, shares []share) {
	nearest := math.Inf(1)
	for i, centre := range centres {
		d := squaredDistance(point, centre)
		shares[i].squared = d
		if d < nearest {
			nearest = d
		}
	}
	sum := 0.0
	for i := range shares {
		s, r := &shares[i], 1.0
		if s.squared > nearest {
			r = nearest / s.squared
		}
		s.membership, s.weight = m.toMembership.of(r), r
		sum += s.membership
	}
	inverse := 1 / sum
	scale := m.toWeight.of(inverse)
	for i := range shares {
		s := &shares[i]
		s.membership *= inverse
		s.weight *= s.membership * scale
	}
}

// fit returns the centres with the least objective over several random starts.
func (m model) fit(points []Point, c, restarts int, random *rand.Rand) []Point {
	sample := points
	if len(points) > sampleSize {
		sample = make([]Point, sampleSize)
		for i := range sample {
			sample[i] = points[random.IntN(len(points))]
		}
	}
	var best []Point
	least := math.Inf(1)
	for range restarts {
		centres := spreadOut(points, c, random)
		if objective := m.descend(sample, centres, roughTolerance); objective < least {
			best, least = centres, objective
		}
	}
	m.descend(points, best, fineTolerance)
	return best
}

// descend alternates between memberships and centres, and returns the objective.
func (m model) descend(points, centres []Point, tolerance float64) float64 {
	shares := make([]share, len(centres))
	sums := make([]struct{ x, y, weight float64 }, len(centres))
	previous := math.Inf(1)
	for range maxSteps {
		clear(sums)
		objective := 0.0
		for _, point := range points {
			m.divide(point, centres, shares)
			for i, s := range shares {
				sum := &sums[i]
				sum.x += float64(s.weight * point.X)
				sum.y += float64(s.weight * point.Y)
				sum.weight += s.weight
				objective += float64(s.weight * s.squared)
			}
		}
		if previous-objective <= tolerance*objective {
			return objective
		}
		previous = objective
		for i, sum := range sums {
			if sum.weight > 0 {
				centres[i] = Point{sum.x / sum.weight, sum.y / sum.weight}
			}
		}
	}
	return previous
}

// spreadOut draws c starting centres as k-means++ does (Arthur and Vassilvitskii,
// 2007), then moves each to the mean of its points. A centre left on a point
// would stay there at a high fuzziness, where that point outweighs all others.
func spreadOut(points []Point, c int, random *rand.Rand) []Point {
	gaps := slices.Repeat([]float64{math.Inf(1)}, len(points))
	owners := make([]int, len(points))
	centres := make([]Point, c)
	next := random.IntN(len(points))
	for i := range centres {
		centres[i] = points[next]
		total := 0.0
		for k, point := range points {
			if d := squaredDistance(point, centres[i]); d < gaps[k] {
				gaps[k], owners[k] = d, i
			}
			total += gaps[k]
		}
		left := float64(total * random.Float64())
		for k := 0; k < len(points) && left >= 0; k++ {
			if gaps[k] > 0 {
				next, left = k, left-gaps[k]
			}
		}
	}
	counts := make([]float64, c)
	for k, point := range points {
		centre := &centres[owners[k]]
		counts[owners[k]]++
		centre.X += (point.X - centre.X) / counts[owners[k]]
		centre.Y += (point.Y - centre.Y) / counts[owners[k]]
	}
	return centres
}
