package ruinrecreate

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/partition"
)

const (
	// regionSize is the most customers in one set partitioning problem.
	regionSize = 250
	// workPerIteration is the work of set partitioning that an iteration earns: a few per cent of its own time.
	workPerIteration = 100
	sameFleetChance  = 0.7
)

// packed is the share of its capacity above which a fleet counts as full.
const packed = 0.85

// recombine improves a feasible plan from the pool, region by region, with the
// work that some iterations have earned.
func (s *search) recombine(iterations int) {
	regions := 1
	if s.customers > regionSize {
		regions = 1 + 2*s.customers/regionSize
	}
	s.pool.addAll(s.plan.Tours())
	for k := 0; k < regions && !s.run.Stopped(); k++ {
		s.tours.clear()
		tours := inUse(s.plan)
		if regions > 1 {
			tours = s.toursAround(s.plan, 1+s.random.IntN(s.customers), regionSize)
		}
		s.repartition(tours, iterations/regions*workPerIteration)
	}
}

// repartition replaces some tours with the cheapest pooled ones that visit the same customers.
func (s *search) repartition(tours []*eval.Tour, work int) {
	problem := partition.Problem{Limits: make([]int, len(s.fleet))}
	rows := make([]int32, s.customers+1) // from 1; 0 outside the region
	var load, capacity float64
	for _, t := range tours {
		column := partition.Column{Cost: t.Cost(), Group: t.Vehicle()}
		for _, u := range appendCustomers(nil, t) {
			column.Rows = append(column.Rows, int32(problem.Rows))
			problem.Rows++
			rows[u] = int32(problem.Rows)
		}
		problem.Columns = append(problem.Columns, column)
		problem.Limits[t.Vehicle()]++
		load, capacity = load+t.MaxLoad(), capacity+s.fleet[t.Vehicle()].capacity
	}
	// With full vehicles the relaxation would use fractions of one, and bound
	// nothing; so it is mostly held to the fleet that is in use.
	problem.Exact = load > packed*capacity && (!s.mixedFleet || s.chance(sameFleetChance))
	for v := 0; v < len(s.fleet) && !problem.Exact; v++ {
		problem.Limits[v] += s.available(v)
	}
	pooled := s.pool.within(rows, &problem)
	chosen := problem.Improve(len(tours), work, s.run.Stopped)
	if chosen == nil {
		return
	}
	for k, t := range tours {
		if !slices.Contains(chosen, k) {
			t.Set(t.Vehicle(), nil)
		}
	}
	for _, k := range chosen {
		if k >= len(tours) {
			t := pooled[k-len(tours)]
			s.plan.Open(t.vehicle).Set(t.vehicle, t.sequence)
		}
	}
}

// within adds a column for each pooled tour whose customers all have rows, and returns those tours.
func (p *pool) within(rows []int32, problem *partition.Problem) []*pooledTour {
	var found []*pooledTour
	for k := range p.tours {
		t := &p.tours[k]
		if slices.ContainsFunc(t.sequence, func(u int) bool { return u != 0 && rows[u] == 0 }) {
			continue
		}
		column := partition.Column{Cost: t.cost, Group: t.vehicle, Rows: make([]int32, 0, len(t.sequence))}
		for _, u := range t.sequence {
			if u != 0 {
				column.Rows = append(column.Rows, rows[u]-1)
			}
		}
		found, problem.Columns = append(found, t), append(problem.Columns, column)
	}
	return found
}
