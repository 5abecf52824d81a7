package ruinrecreate

import (
	"context"
	"fmt"
	"testing"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp/generate"
)

// BenchmarkIteration times one iteration at a middling temperature, after twenty
// for each customer, on generated problems of each class and two sizes.
func BenchmarkIteration(b *testing.B) {
	for _, class := range generate.Classes() {
		for _, customers := range []int{1000, 10_000} {
			b.Run(fmt.Sprintf("%s/%d", class, customers), func(b *testing.B) {
				p, err := generate.Instance(generate.Options{Class: class, Customers: customers, Seed: 1})
				if err != nil {
					b.Fatal(err)
				}
				timed, _ := algorithms.Lookup("ruin-recreate")
				timed.Solve = func(_ context.Context, run *algorithms.Run) (algorithms.Answer, error) {
					model := eval.New(p)
					s := newSearch(newSetup(run, model), model, run.Rand)
					s.start(1)
					s.anneal(cooling{poolBelow, poolBelow}, 1, s.over(20*customers))
					for b.Loop() {
						s.iterate(poolBelow * s.legCost)
					}
					s.resume()
					return s.plan.Answer(), nil
				}
				if _, err := timed.Execute(b.Context(), algorithms.Task{Problem: p, Budget: algorithms.Budget{Iterations: 1e9}}); err != nil {
					b.Fatal(err)
				}
			})
		}
	}
}
