package permutation

import (
	"fmt"
	"math/rand/v2"
	"testing"
)

func TestCheckNamesTheFault(t *testing.T) {
	for want, order := range map[string][]int{
		"<nil>": {3, 1, 2},
		"it holds 0, but customers run from 1 to 3": {0, 1, 2},
		"it holds 4, but customers run from 1 to 3": {1, 2, 3, 4},
		"it holds customer 1 twice":                 {1, 2, 3, 1},
		"it lacks customer 2":                       {3, 1},
		"it lacks customer 1":                       nil,
	} {
		if got := fmt.Sprint(Check(order, make([]bool, 4))); got != want {
			t.Errorf("Check(%v) = %s, want %s", order, got, want)
		}
	}
}

func TestSegmentDrawsEveryPairOfCuts(t *testing.T) {
	random, seen := rand.New(rand.NewPCG(1, 1)), map[[2]int]bool{}
	for range 200 {
		from, to := Segment(3, random)
		if from < 0 || from >= to || to > 3 {
			t.Fatalf("segment [%d, %d)", from, to)
		}
		seen[[2]int{from, to}] = true
	}
	if len(seen) != 6 {
		t.Errorf("drew %d of the 6 segments", len(seen))
	}
}
