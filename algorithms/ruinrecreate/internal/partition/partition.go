// Package partition improves solutions of set partitioning problems, by branch
// and bound on a Lagrangian relaxation, within a limit on the work.
package partition

import (
	"cmp"
	"slices"
)

// A Problem asks for the cheapest columns that cover each row exactly once, with
// no more from each group than its limit.
type Problem struct {
	Rows    int
	Columns []Column
	Limits  []int
	// Exact steers the search towards solutions that meet every limit exactly.
	Exact bool
}

// A Column covers some rows, counted from 0.
type Column struct {
	Cost  float64
	Group int
	Rows  []int32
}

// leastGain is the smallest saving that counts.
const leastGain = 1e-5

type solver struct {
	*Problem
	room    []int // of each group
	covered []bool
	reduced []float64 // by column
	slope   []float64 // by row, then by group
	path    []int
	best    []int
	bound   float64
	work    int // cells left to read
	stopped func() bool
}

// Improve takes the first known columns as a solution, and returns the indices of
// the cheapest better one that it finds, or nil. It gives up once stopped, or
// after reading about work cells to settle prices and as many again to branch.
func (p *Problem) Improve(known, work int, stopped func() bool) []int {
	if known == 0 {
		return nil
	}
	s := solver{
		Problem: p, room: slices.Clone(p.Limits), covered: make([]bool, p.Rows), reduced: make([]float64, len(p.Columns)),
		slope: make([]float64, p.Rows+len(p.Limits)), bound: -leastGain, work: work, stopped: stopped,
	}
	for _, c := range p.Columns[:known] {
		s.bound += c.Cost
	}
	core, prices := s.chooseCore(known)
	s.work = work
	for discrepancies := 0; !s.spent(); discrepancies++ {
		if s.branch(slices.Clone(core), slices.Clone(prices), 0, p.Rows, discrepancies) {
			break
		}
	}
	return s.best
}

func (s *solver) spent() bool { return s.work <= 0 || s.stopped() }

// chooseCore returns the columns worth branching on, and prices for the rows and
// groups. It settles the prices on a growing core, which holds the known solution
// so that they stay bounded.
func (s *solver) chooseCore(known int) ([]int32, []float64) {
	all, prices := make([]int32, len(s.Columns)), make([]float64, len(s.slope))
	for j, c := range s.Columns {
		all[j] = int32(j)
		for _, r := range c.Rows {
			if share := c.Cost / float64(len(c.Rows)); j < known || share < prices[r] {
				prices[r] = share
			}
		}
	}
	s.ascend(all, prices, 0, 20, 0.1)
	core := slices.Clone(all[:known])
	for round := 0; round < 8 && !s.spent(); round++ {
		core = append(core, s.promising(all, 5)...)
		slices.Sort(core)
		core = slices.Compact(core)
		s.ascend(core, prices, 0, 80, 0.05)
		s.price(all, prices)
	}
	if s.stopped() {
		return nil, prices
	}
	return s.promising(all, 10), prices
}

// promising returns the columns that are among the few of least reduced cost in some row.
func (s *solver) promising(columns []int32, perRow int) []int32 {
	sorted := slices.Clone(columns)
	slices.SortFunc(sorted, s.byReducedCost)
	count, core := make([]int, s.Rows), sorted[:0]
	for k, j := range sorted {
		keep := k < perRow*s.Rows/2
		for _, r := range s.Columns[j].Rows {
			count[r]++
			keep = keep || count[r] <= perRow
		}
		if keep {
			core = append(core, j)
		}
	}
	return core
}

func (s *solver) byReducedCost(a, b int32) int {
	if s.reduced[a] != s.reduced[b] {
		return cmp.Compare(s.reduced[a], s.reduced[b])
	}
	return cmp.Compare(a, b)
}
