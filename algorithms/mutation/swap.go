package mutation

import (
	"math/rand/v2"

	"github.com/vrplab/vrplab/vrp"
)

func init() {
	Register(Operator{Name: "swap", Help: "Exchanges two customers.", Mutate: swap})
}

// swap is the mutation of §6.3.
func swap(order []int, _ *vrp.Problem, random *rand.Rand) {
	i, j := twoPlaces(len(order), random)
	order[i], order[j] = order[j], order[i]
}

// twoPlaces draws two indices below n, which differ unless n is 1.
func twoPlaces(n int, random *rand.Rand) (i, j int) {
	i = random.IntN(n)
	return i, (i + 1 + random.IntN(max(1, n-1))) % n
}
