package mutation

import (
	"math/rand/v2"
	"slices"

	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{Name: "shift", Help: "Moves one customer to another position.", Mutate: shift})
}

func shift(order []int, _ *vrp.Problem, random *rand.Rand) {
	from, to := twoPlaces(len(order), random)
	customer := order[from]
	// The insertion refills the room that the deletion leaves, so order keeps its memory.
	_ = slices.Insert(slices.Delete(order, from, from+1), to, customer)
}
