// Package operatortest checks a registered crossover or mutation against its
// contract: valid offspring, parents and problem untouched, and the same result
// from the same seed.
//
// It tries the operator, with its default parameters, on random problems of 1 to
// 100 customers with any mix of the model's features.
package operatortest

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"reflect"
	"runtime/debug"
	"slices"
	"testing"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/crossover"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/algorithms/mutation"
	"github.com/vrplab/vrplab/internal/vrptest"
	"github.com/vrplab/vrplab/vrp"
)

// Crossover fails the test if the crossover of that name breaks its contract.
func Crossover(t testing.TB, name string) {
	t.Helper()
	operator, err := crossover.Lookup(name)
	if err == nil {
		err = check(2, operator.Params, func(p *vrp.Problem, params algorithms.Values) breed {
			cross := operator.Start(p, params)
			return func(parents []crossover.Parent, random *rand.Rand) []int {
				return cross(parents[0], parents[1], p, random)
			}
		})
	}
	if err != nil {
		t.Errorf("crossover %s: %v", name, err)
	}
}

// Mutation fails the test if the mutation of that name breaks its contract.
func Mutation(t testing.TB, name string) {
	t.Helper()
	operator, err := mutation.Lookup(name)
	if err == nil {
		err = check(1, operator.Params, func(p *vrp.Problem, params algorithms.Values) breed {
			mutate := operator.Start(p, params)
			return func(parents []crossover.Parent, random *rand.Rand) []int {
				child := slices.Clone(parents[0].Order)
				mutate(child, p, random)
				return child
			}
		})
	}
	if err != nil {
		t.Errorf("mutation %s: %v", name, err)
	}
}

// A breed is either kind of operator, set up for one run.
type breed func(parents []crossover.Parent, random *rand.Rand) []int

// A trial is a series of calls on one problem, all settled by its seed.
type trial struct {
	seed               uint64
	customers, parents int
	params             algorithms.Values
	start              func(*vrp.Problem, algorithms.Values) breed
}

// check goes from small problems to large, so that the first failure is easy to read.
func check(parents int, declared []algorithms.Param, start func(*vrp.Problem, algorithms.Values) breed) error {
	params, err := algorithms.Algorithm{Params: func() []algorithms.Param { return declared }}.Resolve()
	if err != nil {
		return err
	}
	for seed, customers := range []int{1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 20, 35, 64, 100} {
		t := trial{uint64(seed), customers, parents, params, start}
		first, err := t.run()
		if err != nil {
			return err
		}
		second, err := t.run()
		if err != nil {
			return err
		}
		for i := range first {
			if !slices.Equal(first[i], second[i]) {
				return fmt.Errorf("the same seed gives %v, then %v; draw only from the random source that is passed in, "+
					"range over no map, and keep state in Setup", first[i], second[i])
			}
		}
	}
	return nil
}

func (t trial) run() (children [][]int, err error) {
	const calls = 40
	p, random := vrptest.Mixed(t.seed, t.customers), rand.New(rand.NewPCG(t.seed, 1))
	operator := t.start(p, t.params)
	for call := range calls {
		parents := t.family(call)
		child, err := guarded(operator, parents, random)
		if err == nil && !reflect.DeepEqual(parents, t.family(call)) {
			err = errors.New("it changes a parent; work on a copy, such as slices.Clone(a.Order)")
		}
		if err != nil {
			for _, parent := range t.family(call) {
				err = fmt.Errorf("%w\nparent %v, with routes %v", err, parent.Order, parent.Routes)
			}
			return nil, err
		}
		children = append(children, slices.Clone(child))
	}
	if !reflect.DeepEqual(p, vrptest.Mixed(t.seed, t.customers)) {
		return nil, errors.New("it changes the problem, which runs share")
	}
	return children, nil
}

func guarded(operator breed, parents []crossover.Parent, random *rand.Rand) (child []int, err error) {
	defer func() {
		if recovered := recover(); recovered != nil {
			err = fmt.Errorf("it panics: %v\n%s", recovered, debug.Stack())
		}
	}()
	seen := make([]bool, len(parents[0].Order)+1)
	child = operator(parents, random)
	if err := permutation.Check(child, seen); err != nil {
		return nil, fmt.Errorf("the child %v is invalid: %w", child, err)
	}
	return child, nil
}

// family returns the parents of one call. Every fifth call has identical
// parents, as a population does once it converges.
func (t trial) family(call int) []crossover.Parent {
	parents := make([]crossover.Parent, t.parents)
	for i := range parents {
		stream := uint64(call*t.parents + i*min(1, call%5))
		parents[i] = randomParent(t.customers, rand.New(rand.NewPCG(t.seed, stream)))
	}
	return parents
}

// randomParent cuts an order into routes, and leaves some customers as orphans.
// As under the insertion decoder, a route need not keep the chromosome's order.
func randomParent(customers int, random *rand.Rand) crossover.Parent {
	parent := crossover.Parent{Order: permutation.Random(customers, random), Objective: float64(100 + random.IntN(900))}
	for part := range slices.Chunk(parent.Order, 1+random.IntN(12)) {
		if random.IntN(10) > 0 {
			route := slices.Clone(part)
			random.Shuffle(len(route), func(i, j int) { route[i], route[j] = route[j], route[i] })
			parent.Routes = append(parent.Routes, route)
		}
	}
	return parent
}
