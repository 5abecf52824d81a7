// Package ruinrecreate registers "ruin-recreate", the strongest solver here.
package ruinrecreate

import (
	"context"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
)

func init() {
	algorithms.Register(algorithms.Algorithm{
		Name: "ruin-recreate",
		Help: "Removes strings of neighbouring customers and inserts them again, under annealing. An iteration is one ruin and its repair.",
		Params: func() []algorithms.Param {
			return []algorithms.Param{
				algorithms.Int("iterations", 200_000, 1, 2_000_000_000, "iterations to make when there is no budget"),
				algorithms.Float("removed", 10, 1, 100, "customers that a ruin removes, on average"),
				algorithms.Int("string_length", 10, 1, 100, "most customers in one removed string"),
				algorithms.Float("temperature", 1, 0, 100, "factor on the temperatures, which scale from the instance"),
				algorithms.Int("threads", 1, 1, 256, "cores to use for one solve"),
			}
		},
		Solve: solve,
	})
}

var hot, cold = tune("HOT", 1), tune("COLD", 0.03)

func solve(_ context.Context, run *algorithms.Run) (algorithms.Answer, error) {
	model := eval.New(run.Problem)
	s := newSearch(newSetup(run, model), model, run.Rand)
	s.construct()
	s.calibrate()
	s.anneal(1, hot, cold)
	run.Measure("iterations", float64(s.done))
	run.Measure("accepted", float64(s.accepted)/float64(s.done))
	s.best.restore(s.plan)
	return s.plan.Answer(), nil
}
