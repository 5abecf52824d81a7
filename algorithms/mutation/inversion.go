package mutation

import (
	"math/rand/v2"
	"slices"

	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{Name: "inversion", Help: "Reverses a segment.", Mutate: invert})
}

func invert(order []int, _ *vrp.Problem, random *rand.Rand) {
	i, j := twoPlaces(len(order), random)
	slices.Reverse(order[min(i, j) : max(i, j)+1])
}
