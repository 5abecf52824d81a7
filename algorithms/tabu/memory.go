package tabu

import (
	"math/rand/v2"
	"slices"
	"sort"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/roulette"
)

// A memory holds the tours of the best solutions so far, best first.
type memory struct {
	size  int
	tours []*remembered
	spare []*remembered

	open  []*remembered // what assemble can still choose
	wheel roulette.Wheel
}

type remembered struct {
	vehicle  int
	sequence []int
	// objective is that of the best solution that had this tour.
	objective float64
}

// store adds a plan's tours, but for those with a single customer (§5.2.1).
func (m *memory) store(plan *eval.Plan) {
	objective := plan.Cost()
	for _, tour := range plan.Tours() {
		if tour.Stops() > 3 {
			r := m.blank()
			r.vehicle, r.sequence, r.objective = tour.Vehicle(), tour.AppendSequence(r.sequence[:0]), objective
			m.add(r)
		}
	}
	for len(m.tours) > m.size {
		m.drop(len(m.tours) - 1)
	}
}

// add keeps each tour once, so that a solution that recurs does not crowd out the rest.
func (m *memory) add(r *remembered) {
	twin := slices.IndexFunc(m.tours, func(s *remembered) bool {
		return s.vehicle == r.vehicle && slices.Equal(s.sequence, r.sequence)
	})
	if twin >= 0 {
		r.objective = min(r.objective, m.tours[twin].objective)
		m.drop(twin)
	}
	place := sort.Search(len(m.tours), func(i int) bool { return m.tours[i].objective > r.objective })
	m.tours = slices.Insert(m.tours, place, r)
}

func (m *memory) drop(i int) {
	m.spare = append(m.spare, m.tours[i])
	m.tours = slices.Delete(m.tours, i, i+1)
}

func (m *memory) blank() *remembered {
	n := len(m.spare)
	if n == 0 {
		return new(remembered)
	}
	r := m.spare[n-1]
	m.spare = m.spare[:n-1]
	return r
}

// assemble fills a plan with tours that share no customer, until none is left.
// Of k tours, the best has weight k and the worst weight 1.
func (m *memory) assemble(plan *eval.Plan, random *rand.Rand) {
	plan.Reset()
	routed := func(node int) bool { return node != 0 && plan.TourOf(node) != nil }
	m.open = append(m.open[:0], m.tours...)
	for len(m.open) > 0 {
		m.wheel.Reset()
		for rank := range m.open {
			m.wheel.Add(float64(len(m.open) - rank))
		}
		chosen := m.open[m.wheel.Spin(random)]
		plan.Open(chosen.vehicle).Set(chosen.vehicle, chosen.sequence)
		m.open = slices.DeleteFunc(m.open, func(r *remembered) bool {
			return plan.Available(r.vehicle) <= 0 || slices.ContainsFunc(r.sequence, routed)
		})
	}
}
