package cluster

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestPowerAgreesWithPow(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for p, tolerance := range map[float64]float64{1. / 99: 1e-12, 0.5: 1e-12, 1: 0, 1.7: 1e-12, 19: 1e-8, 100: 1e-5} {
		table := newPower(p)
		if table.of(0) != 0 || table.of(1) != 1 {
			t.Errorf("0^%v = %v and 1^%v = %v", p, table.of(0), p, table.of(1))
		}
		for range 10_000 {
			x := random.Float64() * random.Float64()
			if got, want := table.of(x), math.Pow(x, p); math.Abs(got-want) > tolerance*want+1e-250 {
				t.Fatalf("%v^%v = %v, want %v", x, p, got, want)
			}
		}
	}
}
