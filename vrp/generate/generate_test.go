package generate

import (
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/vrp"
)

func ExampleInstance() {
	p, err := Instance(Options{Class: "rc1", Customers: 50, Seed: 7})
	if err != nil {
		panic(err)
	}
	fmt.Println(p.Name, p.Customers(), p.Fleet[0].Capacity)
	// Output: generated-rc1-50-s7 50 200
}

func mustMake(t testing.TB, o Options) *vrp.Problem {
	t.Helper()
	p, err := Instance(o)
	if err == nil {
		err = p.Validate()
	}
	if err != nil {
		t.Fatal(err)
	}
	return p
}

func TestEveryInstanceIsFeasible(t *testing.T) {
	for _, class := range Classes() {
		for seed, customers := range []int{1, 2, 3, 25, 100, 100, 101, 150, 2000} {
			p := mustMake(t, Options{
				Class: class, Customers: customers, Seed: uint64(seed), WindowDensity: []float64{0, 0.5}[seed%2], WindowWidth: []float64{0, 1e-4, 1}[seed%3]})
			var s vrp.Solution
			for c := 1; c <= customers; c++ {
				s.Tours = append(s.Tours, vrp.Tour{Routes: [][]int{{c}}})
			}
			for _, p.Network.Rounding = range []vrp.Rounding{vrp.TruncateTenths, vrp.Unrounded} {
				if e := vrp.Check(p, s); !e.Feasible() {
					t.Errorf("%s: %v", p.Name, e.Violations[0])
				}
			}
		}
	}
}

// Stored runs refer to an instance by its content, so a seed must keep its meaning.
func TestASeedGivesTheSameInstanceEverywhere(t *testing.T) {
	hash := sha256.New()
	for _, class := range Classes() {
		_ = json.NewEncoder(hash).Encode(mustMake(t, Options{Class: class, Customers: 100, Seed: 1}).Nodes)
	}
	if got := fmt.Sprintf("%.8x", hash.Sum(nil)); got != "789dd4acff2ec5aa" {
		t.Errorf("the instances of seed 1 have changed: their hash is %s", got)
	}
}

func TestOnlyTheSeedMovesTheCustomers(t *testing.T) {
	samePlace := func(a, b vrp.Node) bool { return a.X == b.X && a.Y == b.Y }
	for _, class := range Classes() {
		p := mustMake(t, Options{Class: class, Customers: 50, Seed: 1})
		if !slices.EqualFunc(p.Nodes, mustMake(t, Options{Class: class, Customers: 50, Seed: 1, WindowDensity: 0.5, WindowWidth: 0.3}).Nodes, samePlace) {
			t.Errorf("%s: other windows move the customers", class)
		}
		if slices.EqualFunc(p.Nodes, mustMake(t, Options{Class: class, Customers: 50, Seed: 2}).Nodes, samePlace) {
			t.Errorf("%s: another seed leaves the customers where they are", class)
		}
	}
}

func TestWindowsHaveTheStatedDensityAndWidth(t *testing.T) {
	for _, class := range Classes() {
		p := mustMake(t, Options{Class: class, Customers: 400, Seed: 1, WindowDensity: 0.25, WindowWidth: 0.05})
		day, count, sum := p.Nodes[0].Span().Close, 0, 0.0
		for _, node := range p.Nodes[1:] {
			if w := node.Span(); w.Close-w.Open < day/4 {
				count, sum = count+1, sum+(w.Close-w.Open)/day
			}
		}
		if mean := sum / float64(count); count != 100 || math.Abs(mean-0.05) > 0.006 {
			t.Errorf("%s: %d windows of mean width %.3f; want 100 of 0.05", class, count, mean)
		}
	}
}

func TestClusteredCustomersLieCloserTogether(t *testing.T) {
	spacing := func(class string) (mean float64) {
		p := mustMake(t, Options{Class: class, Customers: 100, Seed: 3})
		for i := 1; i <= 100; i++ {
			nearest := math.Inf(1)
			for j := 1; j <= 100; j++ {
				if j != i {
					nearest = min(nearest, p.Distance(i, j))
				}
			}
			mean += nearest / 100 / p.Nodes[0].X
		}
		return mean
	}
	if c, rc, r := spacing("c1"), spacing("rc1"), spacing("r1"); c >= rc || rc >= r {
		t.Errorf("the nearest neighbour is at %.3f in c1, %.3f in rc1 and %.3f in r1", c, rc, r)
	}
}

func TestThreeOptUntanglesACircle(t *testing.T) {
	p := new(vrp.Problem)
	for i := range 9 {
		y, x := math.Sincos(2 * math.Pi * float64(i) / 9)
		p.Nodes = append(p.Nodes, vrp.Node{X: x, Y: y})
	}
	route := threeOpt(p, []int{5, 2, 8, 1, 6, 3, 7, 4})
	if route[0] != 1 {
		slices.Reverse(route)
	}
	if !slices.IsSorted(route) {
		t.Errorf("got %v", route)
	}
}

func TestBadOptions(t *testing.T) {
	for want, o := range map[string]Options{
		`did you mean "rc1"`:  {Class: "rc3", Customers: 5},
		"from 1 to 100000":    {Class: "r1", Customers: 1e9},
		"window density is 2": {Class: "r1", Customers: 5, WindowDensity: 2},
		"window width is NaN": {Class: "r1", Customers: 5, WindowWidth: math.NaN()},
	} {
		if _, err := Instance(o); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func BenchmarkLargestInstance(b *testing.B) {
	for _, class := range []string{"c2", "r1"} {
		b.Run(class, func(b *testing.B) {
			for b.Loop() {
				mustMake(b, Options{Class: class, Customers: vrp.MaxCustomers})
			}
		})
	}
}

func TestEachExtensionIsAddedAsNamed(t *testing.T) {
	for _, name := range ExtensionNames() {
		want, err := ParseExtensions([]string{name})
		p := mustMake(t, Options{Class: "r1", Customers: 30, Extensions: want})
		if got := p.Extensions(); err != nil || got&^vrp.Pickups != want&^vrp.Pickups || !got.Has(want) || p.Name != "generated-r1-30-s0-"+name {
			t.Errorf("%s has %v, and %v", p.Name, got, err)
		}
	}
}
