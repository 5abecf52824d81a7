// Package genetic is the genetic algorithm of chapter 6. A chromosome is an order
// of the customers, which a decoder turns into tours. Its operators come from the
// packages crossover and mutation, so it runs any that a program registers.
package genetic

import (
	"context"

	"github.com/vrplab/vrplab/algorithms"
)

func init() {
	algorithms.Register(algorithms.Algorithm{
		Name:     "genetic",
		Help:     "A genetic algorithm on orders of the customers (thesis chapter 6). An iteration is a generation.",
		Params:   params,
		Validate: validate,
		Solve:    solve,
	})
}

// polishShare is the part of a time limit that is kept for the final local optimisation.
const polishShare = 0.05

func solve(_ context.Context, run *algorithms.Run) (algorithms.Answer, error) {
	e, err := newEvolution(run)
	if err != nil {
		return algorithms.Answer{}, err
	}
	e.found()
	e.record(0)
	generations := run.Limit(run.Params.Int("generations"))
	for g := 0; g < generations && run.Continue(g) && !e.late(); g++ {
		if err := e.advance(g+1, run.Progress(g, generations)); err != nil {
			return algorithms.Answer{}, err
		}
		e.record(g + 1)
	}
	e.breeder.report()
	return e.nursery.finish().Answer(), nil
}
