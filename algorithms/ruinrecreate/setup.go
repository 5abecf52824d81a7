package ruinrecreate

import (
	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// A setup is what the searches of one run share, and do not change.
type setup struct {
	run        *algorithms.Run
	problem    *vrp.Problem
	customers  int
	limit      int // of iterations
	neighbours [][]int32

	meanRemoved, longestString, heat float64

	mixedFleet, reloads, windows bool
}

func newSetup(run *algorithms.Run, model *eval.Model) *setup {
	p := run.Problem
	s := &setup{
		run: run, problem: p, customers: p.Customers(), limit: run.Limit(run.Params.Int("iterations")),
		meanRemoved: run.Params.Float("removed"), longestString: float64(run.Params.Int("string_length")),
		heat: run.Params.Float("temperature"), mixedFleet: len(p.Fleet) > 1,
	}
	for _, v := range p.Fleet {
		s.reloads = s.reloads || v.MaxRoutes != 1
	}
	for _, node := range p.Nodes[1:] {
		s.windows = s.windows || len(node.Windows) > 0
	}
	s.neighbours = findNeighbours(model, run.Stopped)
	return s
}
