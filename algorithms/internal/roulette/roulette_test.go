package roulette

import (
	"math"
	"math/rand/v2"
	"testing"
)

func TestWheelDrawsInProportion(t *testing.T) {
	var wheel Wheel
	weights, counts := []float64{0.1, 0.6, 0.3}, make([]float64, 3)
	for _, weight := range weights {
		wheel.Add(weight)
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 10_000 {
		counts[wheel.Spin(random)]++
	}
	for i, want := range weights {
		if got := counts[i] / 10_000; math.Abs(got-want) > 0.02 {
			t.Errorf("index %d has a share of %v, want %v", i, got, want)
		}
	}
}

// In §5.2.2, weights of 30 and 60 become even when the first operator wins.
func TestPrintedRegulation(t *testing.T) {
	r := NewRegulator(2, 2)
	r.Reward(1)
	before := r.Chance(0)
	r.Reward(0)
	if after := r.Chance(0); before != 1.0/3 || after != 0.5 {
		t.Errorf("the chance goes from %v to %v, want from 1/3 to 1/2", before, after)
	}
}

func TestALoserKeepsAChance(t *testing.T) {
	r := NewRegulator(2, 2)
	for range 5000 {
		r.Reward(1)
	}
	if got := r.Chance(0); got != 1.0/33 {
		t.Errorf("the chance is %v, want 1/33", got)
	}
}
