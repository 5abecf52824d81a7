package cluster

import (
	"math"
	"testing"
)

// At m = 3, membership goes as 1/d. The points 0, 2, 3 and 7 of a line, with
// centres at 1 and 5, then have 5/6, 3/4, 1/2 and 1/4 in the first cluster.
func TestScoresOfAWorkedExample(t *testing.T) {
	xs, first := []float64{0, 2, 3, 7}, []float64{5. / 6, 3. / 4, 1. / 2, 1. / 4}
	sum := func(term func(u, d2 float64) float64) (total float64) {
		for k, x := range xs {
			total += term(first[k], (x-1)*(x-1)) + term(1-first[k], (x-5)*(x-5))
		}
		return total
	}
	const n, separation, variance = 4, 16, 9 + 1 + 0 + 16
	compactness := sum(func(u, d2 float64) float64 { return u * u * d2 })
	objective := sum(func(u, d2 float64) float64 { return u * u * u * d2 })
	scatter := sum(func(u, d2 float64) float64 { return u * d2 }) / variance / 2
	want := map[Index]float64{
		PC:           sum(func(u, _ float64) float64 { return u * u }) / n,
		PE:           sum(func(u, _ float64) float64 { return -u * math.Log(u) }) / n,
		XB:           compactness / n / separation,
		XBPlus:       objective / n / separation,
		FS:           sum(func(u, d2 float64) float64 { return u * u * u * (d2 - 4) }),
		Kwon:         (compactness + 4) / separation,
		CWB:          2*(1./3+1./2+1./3)*scatter + 0.5,
		ThesisXB:     compactness / n / separation / separation,
		ThesisXBPlus: objective / n / separation / separation,
	}
	got := newModel(3).score([]Point{{0, 0}, {2, 0}, {3, 0}, {7, 0}}, []Point{{1, 0}, {5, 0}}, []Point{{0, 0}, {1, 0}, {2, 0}})
	for index := range want {
		if math.Abs(got[index]-want[index]) > 1e-9 {
			t.Errorf("%s = %v, want %v", index, got[index], want[index])
		}
	}
}
