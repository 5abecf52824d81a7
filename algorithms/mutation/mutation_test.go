package mutation_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vrplab/vrplab/algorithms/mutation"
	"github.com/vrplab/vrplab/algorithms/operatortest"
	"github.com/vrplab/vrplab/vrp"
)

func TestEveryMutationYieldsAnotherPermutation(t *testing.T) {
	for _, operator := range mutation.All() {
		t.Run(operator.Name, func(t *testing.T) {
			operatortest.Mutation(t, operator.Name)
			for seed := range uint64(50) {
				order := []int{1, 2, 3, 4}
				operator.Mutate(order, nil, rand.New(rand.NewPCG(seed, 0)))
				if slices.IsSorted(order) {
					t.Fatalf("seed %d changes nothing", seed)
				}
			}
		})
	}
}

func Example() {
	mutation.Register(mutation.Operator{
		Name:   "backwards",
		Mutate: func(order []int, _ *vrp.Problem, _ *rand.Rand) { slices.Reverse(order) },
	})
	fmt.Println(mutation.Names())
	// Output: [backwards inversion shift swap]
}
