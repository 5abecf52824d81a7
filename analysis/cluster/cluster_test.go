package cluster

import (
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"
)

// blobs returns n points around each of k centres on a wide circle.
func blobs(k, n int) []Point {
	random := rand.New(rand.NewPCG(1, 2))
	var points []Point
	for i := range k * n {
		sin, cos := math.Sincos(2 * math.Pi * float64(i%k) / float64(k))
		points = append(points, Point{100*cos + 5*random.NormFloat64(), 100*sin + 5*random.NormFloat64()})
	}
	return points
}

func sweep(t testing.TB, points []Point, o Options) []Partition {
	t.Helper()
	partitions, err := Sweep(points, o)
	if err != nil {
		t.Fatal(err)
	}
	return partitions
}

func TestIndicesFindWellSeparatedClusters(t *testing.T) {
	for _, size := range []struct{ k, n int }{{2, 50}, {3, 40}, {6, 20}, {4, 600}} {
		points := blobs(size.k, size.n)
		partitions := sweep(t, points, Options{})
		for _, index := range []Index{PC, PE, XB, XBPlus, Kwon} {
			if got := len(index.Best(partitions).Centres); got != size.k {
				t.Errorf("%s finds %d clusters, want %d", index, got, size.k)
			}
		}
		best := XB.Best(partitions)
		for i, point := range points {
			if best.Nearest(point) != best.Nearest(points[i%size.k]) {
				t.Fatalf("point %d of %d clusters is parted from its own", i, size.k)
			}
		}
	}
}

func TestSweepRepeatsWhateverTheLimit(t *testing.T) {
	points := blobs(3, 20)
	short, long := sweep(t, points, Options{MaxClusters: 4}), sweep(t, points, Options{MaxClusters: 7})
	for i := range short {
		if !reflect.DeepEqual(short[i].Centres, long[i].Centres) {
			t.Errorf("%d clusters: %v, then %v", i+2, short[i].Centres, long[i].Centres)
		}
	}
}

func TestAwkwardPointsGiveNoNaN(t *testing.T) {
	for name, points := range map[string][]Point{
		"two places":   slices.Repeat([]Point{{0, 0}, {1, 1}}, 60),
		"one outlier":  append(slices.Repeat([]Point{{5, 5}}, 3000), Point{6, 5}),
		"four points":  {{0, 0}, {0, 1}, {1, 0}, {1, 1}},
		"a line":       {{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}},
		"huge":         {{-1e49, 0}, {1e49, 0}, {0, 1e49}, {1, 1}},
		"nearly equal": {{0, 0}, {1e-200, 0}, {0, 1e-200}, {1e-200, 1e-200}},
	} {
		for _, m := range []float64{1.01, 2, 100} {
			for _, p := range sweep(t, points, Options{Fuzziness: m, MaxClusters: 10}) {
				for index, score := range p.Scores {
					if math.IsNaN(score) {
						t.Errorf("%s, m = %v, centres %v: %s is NaN", name, m, p.Centres, index)
					}
				}
			}
		}
	}
}

func TestSweepRefuses(t *testing.T) {
	for _, points := range [][]Point{nil, {{0, 0}, {1, 1}, {2, 2}}, make([]Point, 9)} {
		if _, err := Sweep(points, Options{}); !errors.Is(err, ErrTooFewPoints) {
			t.Errorf("%v: got %v, want ErrTooFewPoints", points, err)
		}
	}
	for _, o := range []Options{{Fuzziness: 1}, {Fuzziness: math.NaN()}, {MaxClusters: 1}, {Restarts: -1}} {
		if _, err := Sweep(blobs(2, 5), o); err == nil {
			t.Errorf("%+v is accepted", o)
		}
	}
	if _, err := Sweep(append(blobs(2, 5), Point{math.NaN(), 0}), Options{}); err == nil {
		t.Error("a coordinate that is not a number is accepted")
	}
}

func BenchmarkSweep10000(b *testing.B) {
	points := blobs(5, 2000)
	for b.Loop() {
		sweep(b, points, Options{})
	}
}
