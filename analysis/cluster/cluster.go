// Package cluster groups points in the plane by fuzzy c-means, and judges how
// many groups there are by the validity indices of the thesis's Appendix D.
//
// Results depend only on the points and the Options, on any processor.
package cluster

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
)

// A Point is a place in the plane.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y"`
}

func squaredDistance(a, b Point) float64 {
	dx, dy := a.X-b.X, a.Y-b.Y
	return float64(dx*dx) + float64(dy*dy)
}

// Options steer a Sweep. A zero field takes its default.
type Options struct {
	// Fuzziness is the exponent m, from 1.01 (nearly crisp) to 100. The default is 2.
	Fuzziness float64
	// MaxClusters is the largest number of clusters to try. The default is 10,
	// or √n if that is less: the indices flatter clusters of one or two points.
	MaxClusters int
	// Restarts is the number of random starts for each number of clusters. The default is 10.
	Restarts int
	Seed     uint64
}

// A Partition is the best fit found for one number of clusters.
type Partition struct {
	// Centres are in order of X, then Y.
	Centres []Point
	// Scores holds the value of every Index. One that divides by the distance
	// between two centres is +Inf if they coincide.
	Scores map[Index]float64
}

// Nearest returns the cluster in which a point has its highest membership.
func (p *Partition) Nearest(point Point) int {
	nearest := 0
	for i, centre := range p.Centres {
		if squaredDistance(point, centre) < squaredDistance(point, p.Centres[nearest]) {
			nearest = i
		}
	}
	return nearest
}

// ErrTooFewPoints says that the points cannot be divided into clusters.
var ErrTooFewPoints = errors.New("clustering needs at least 4 points, in at least 2 places")

// Sweep fits 2 clusters, then 3, and so on up to MaxClusters, or to the number
// of distinct points if that is less. It scores each fit by every Index.
func Sweep(points []Point, o Options) ([]Partition, error) {
	o.Fuzziness, o.Restarts = cmp.Or(o.Fuzziness, 2), cmp.Or(o.Restarts, 10)
	if err := o.validate(points); err != nil {
		return nil, err
	}
	places := distinct(points)
	if len(points) < 4 || places < 2 {
		return nil, ErrTooFewPoints
	}
	most := min(places, cmp.Or(o.MaxClusters, min(10, int(math.Sqrt(float64(len(points)))))))

	model := newModel(o.Fuzziness)
	var fits [][]Point
	for c := 2; c <= most; c++ {
		// Each c has its own stream, so that MaxClusters changes no other fit.
		centres := model.fit(points, c, o.Restarts, rand.New(rand.NewPCG(o.Seed, uint64(c))))
		slices.SortFunc(centres, comparePoints)
		fits = append(fits, centres)
	}
	partitions := make([]Partition, len(fits))
	for i, centres := range fits {
		partitions[i] = Partition{centres, model.score(points, centres, fits[len(fits)-1])}
	}
	return partitions, nil
}

func (o Options) validate(points []Point) error {
	switch {
	case !(o.Fuzziness >= 1.01 && o.Fuzziness <= 100):
		return fmt.Errorf("the fuzziness is %v; it must be from 1.01 to 100", o.Fuzziness)
	case o.MaxClusters < 0 || o.MaxClusters == 1:
		return fmt.Errorf("the most clusters to try is %d; it must be at least 2", o.MaxClusters)
	case o.Restarts < 0:
		return fmt.Errorf("the number of restarts is %d; it must be at least 1", o.Restarts)
	}
	const limit = 1e50 // keeps a distance's fourth power finite
	for i, p := range points {
		if !(math.Abs(p.X) < limit && math.Abs(p.Y) < limit) {
			return fmt.Errorf("point %d is at (%v, %v); coordinates must be numbers below %g", i+1, p.X, p.Y, limit)
		}
	}
	return nil
}

func distinct(points []Point) int {
	return len(slices.Compact(slices.SortedFunc(slices.Values(points), comparePoints)))
}

func comparePoints(a, b Point) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) }
