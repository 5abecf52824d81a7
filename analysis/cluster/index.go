package cluster

import (
	"math"

	"github.com/vrplab/vrplab/internal/portable"
)

// An Index measures how well a partition suits its points.
type Index string

// The validity indices. In their formulas u is a membership, d the distance from
// a point x to a centre v, and S the least squared distance between two centres.
// The best partition has the highest PC, and the lowest of any other.
const (
	// PC is Bezdek's partition coefficient, Σu² ÷ n.
	PC Index = "pc"
	// PE is Bezdek's partition entropy, −Σu·ln u ÷ n.
	PE Index = "pe"
	// XB is Xie and Beni's index, Σu²d² ÷ (nS).
	XB Index = "xb"
	// XBPlus is its extension to any fuzziness, Σuᵐd² ÷ (nS).
	XBPlus Index = "xb_plus"
	// FS is Fukuyama and Sugeno's index, Σuᵐ(d² − ‖v − v̄‖²), with v̄ the mean of the centres.
	FS Index = "fs"
	// Kwon is (Σu²d² + Σ‖v − x̄‖² ÷ c) ÷ S, with x̄ the mean of the points.
	Kwon Index = "kwon"
	// CWB is Rezaee, Lelieveldt and Reiber's Dis(c_max)·Scat(c) + Dis(c).
	CWB Index = "cwb"

	// ThesisXB is XB ÷ S, which is what the thesis prints as Xie-Beni in its
	// Appendices E and F. Unlike XB, it depends on the unit of length.
	ThesisXB Index = "thesis_xb"
	// ThesisXBPlus is XBPlus ÷ S.
	ThesisXBPlus Index = "thesis_xb_plus"
)

// StandardIndices returns the seven indices of Appendix D, in its order.
func StandardIndices() []Index { return []Index{PC, PE, XB, XBPlus, FS, Kwon, CWB} }

// Best returns the partition of a Sweep that the index prefers. A tie goes to
// the one with fewer clusters.
func (index Index) Best(partitions []Partition) *Partition {
	best := &partitions[0]
	for i := range partitions {
		score, record := partitions[i].Scores[index], best.Scores[index]
		if index == PC && score > record || index != PC && score < record {
			best = &partitions[i]
		}
	}
	return best
}

// score computes every index. CWB weighs its terms by the sweep's finest partition.
func (m model) score(points, centres, finest []Point) map[Index]float64 {
	n, c := float64(len(points)), float64(len(centres))
	middle, middleCentre := mean(points), mean(centres)
	var coefficient, entropy, compactness, objective, between float64
	var variance Point
	variances := make([]Point, len(centres))
	shares := make([]share, len(centres))
	for _, point := range points {
		m.divide(point, centres, shares)
		variance.addSquares(point, middle, 1)
		for i, s := range shares {
			u := s.membership
			coefficient += float64(u * u)
			if u > 0 {
				entropy -= float64(u * portable.Log(u))
			}
			compactness += float64(u * u * s.squared)
			objective += float64(s.weight * s.squared)
			between += float64(s.weight * squaredDistance(centres[i], middleCentre))
			variances[i].addSquares(point, centres[i], u)
		}
	}
	var spread, scatter float64
	for i, centre := range centres {
		spread += squaredDistance(centre, middle) / c
		scatter += over(variances[i].norm(), variance.norm()) / c
	}
	least, separation := separate(centres)
	_, finestSeparation := separate(finest)
	cwb := separation
	if scatter > 0 {
		cwb += float64(finestSeparation * scatter)
	}
	xb, xbPlus := over(compactness/n, least), over(objective/n, least)
	return map[Index]float64{
		PC: coefficient / n, PE: entropy / n, XB: xb, XBPlus: xbPlus,
		FS: objective - between, Kwon: over(compactness+spread, least), CWB: cwb,
		ThesisXB: over(xb, least), ThesisXBPlus: over(xbPlus, least),
	}
}

// separate returns S, and CWB's Dis = (D_max ÷ D_min)·Σᵢ 1 ÷ Σⱼ‖vᵢ − vⱼ‖.
func separate(centres []Point) (least, dis float64) {
	least = math.Inf(1)
	var most, inverses float64
	for i, a := range centres {
		total := 0.0
		for j, b := range centres {
			if d := squaredDistance(a, b); i != j {
				least, most, total = min(least, d), max(most, d), total+math.Sqrt(d)
			}
		}
		inverses += over(1, total)
	}
	return least, float64(math.Sqrt(over(most, least)) * inverses)
}

// over divides, and takes 0 ÷ 0 as +Inf too: centres that coincide are the worst of partitions.
func over(a, b float64) float64 {
	if b == 0 {
		return math.Inf(1)
	}
	return a / b
}

func mean(points []Point) Point {
	var sum Point
	for _, p := range points {
		sum.X, sum.Y = sum.X+p.X, sum.Y+p.Y
	}
	return Point{sum.X / float64(len(points)), sum.Y / float64(len(points))}
}

// addSquares adds the weighted square of a − b, coordinate by coordinate.
func (p *Point) addSquares(a, b Point, weight float64) {
	dx, dy := a.X-b.X, a.Y-b.Y
	p.X += float64(weight * dx * dx)
	p.Y += float64(weight * dy * dy)
}

func (p *Point) norm() float64 { return math.Sqrt(squaredDistance(*p, Point{})) }
