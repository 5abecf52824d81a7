// Package exact proves optima of small problems (§3.1), on the whole model.
//
// Dynamic programming (§3.1.2) finds, for each vehicle type and each set of
// customers, a floor under the cost of a tour, and a tour that aims for it. A
// second recursion shares the customers out among tours. Where being earlier
// never costs more, each tour meets its floor, and that is the proof. Elsewhere
// (several soft windows, priced time-dependent travel, free departure) a gap may
// remain, and branch and bound closes it for each set that could still be part
// of a better solution. Nothing assumes that part of a feasible tour is feasible.
package exact

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/bits"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// maxCustomers is what time and memory allow. A path could hold 15.
const maxCustomers = 14

// negligible is the share of a cost that is put down to rounding.
const negligible = 1e-10

var errUnfinished = errors.New("exact was stopped before it had proved an optimum; give it more time, or fewer customers")

func init() {
	algorithms.Register(algorithms.Algorithm{
		Name: "exact",
		Help: fmt.Sprintf("Proves an optimum for up to %d customers, by dynamic programming and branch and bound. ", maxCustomers) +
			"The whole search is one iteration, and a run that is stopped before its end fails.",
		Solve: solve,
	})
}

// A set holds customer u in bit u−1.
type set uint16

func only(u int) set { return 1 << (u - 1) }

func (s set) size() int { return bits.OnesCount16(uint16(s)) }

func (s set) first() int { return bits.TrailingZeros16(uint16(s)) + 1 }

// rest returns the set without its first customer.
func (s set) rest() set { return s & (s - 1) }

type solver struct {
	run     *algorithms.Run
	problem *vrp.Problem
	model   *eval.Model
	all     set
	demand  []float64 // by set
	// quickest holds the least time that each leg can take.
	quickest [][]float64
	fleet    []*tours // by vehicle type
	sequence []int
}

func solve(_ context.Context, run *algorithms.Run) (algorithms.Answer, error) {
	p := run.Problem
	if p.Customers() > maxCustomers {
		return algorithms.Answer{}, fmt.Errorf("%w: exact solves at most %d customers, but the problem has %d; "+
			"keep fewer with --customers (in a spec, customers), or use a heuristic such as ruin-recreate", algorithms.ErrUnsuitable, maxCustomers, p.Customers())
	}
	s := newSolver(run)
	for vehicle := range p.Fleet {
		t := newTours(s, vehicle)
		t.label()
		s.fleet = append(s.fleet, t)
	}
	orphanPrice := p.Objective.Orphans
	if orphanPrice == 0 {
		orphanPrice = math.Inf(1)
	}
	best := s.closeGaps(orphanPrice)
	feasible := !math.IsInf(best.cost(s.all), 1)
	if !feasible {
		run.SetLog("Proved: no solution is feasible. This one serves some of the customers.")
		best = s.partition(s.model.OrphanPrice(), func(t *tours) []float64 { return t.cost })
	}
	if run.Stopped() {
		return algorithms.Answer{}, errUnfinished
	}
	if feasible {
		run.Measure("proven", 1)
	}
	return s.plan(best).Answer(), nil
}

func newSolver(run *algorithms.Run) *solver {
	p := run.Problem
	s := &solver{run: run, problem: p, model: eval.New(p), all: 1<<p.Customers() - 1, quickest: quickestLegs(p)}
	s.demand = make([]float64, s.all+1)
	for customers := set(1); customers <= s.all; customers++ {
		s.demand[customers] = s.demand[customers.rest()] + p.Nodes[customers.first()].Demand
	}
	return s
}

// closeGaps returns an optimal partition. A set's tour matters only if its floor,
// with the floor for all other customers, is under the best cost known. Small
// sets go first, since they are quick to settle and raise the floors for the rest.
func (s *solver) closeGaps(orphanPrice float64) partition {
	var known, floors partition
	stale := true
	for size := 1; size <= s.problem.Customers() && !s.run.Stopped(); size++ {
		if stale {
			known = s.partition(orphanPrice, func(t *tours) []float64 { return t.cost })
			floors = s.partition(orphanPrice, func(t *tours) []float64 { return t.floor })
			stale = false
		}
		incumbent := known.cost(s.all)
		for customers := set(1); customers <= s.all; customers++ {
			if customers.size() != size {
				continue
			}
			for _, t := range s.fleet {
				stale = t.settle(customers, incumbent-floors.cost(s.all&^customers)) || stale
			}
		}
	}
	return s.partition(orphanPrice, func(t *tours) []float64 { return t.cost })
}

// under reports whether a is less than b by more than rounding.
func under(a, b float64) bool { return a+float64(negligible*math.Abs(a)) < b }
