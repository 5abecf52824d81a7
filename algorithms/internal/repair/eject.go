package repair

import (
	"math"

	"github.com/vrplab/vrplab/algorithms/eval"
)

// makeRoom is a guided ejection search, after Nagata and Bräysy (2009): an orphan
// with no place takes that of a customer who has failed less often, and who then
// looks for another. It leaves the cheapest plan that it meets.
func (m *Mender) makeRoom(plan *eval.Plan, ejections int) {
	clear(m.failures)
	m.best.CopyFrom(plan)
	m.orphans = plan.AppendOrphans(m.orphans[:0])
	// m.orphans is a queue, from head on.
	for head := 0; head < len(m.orphans) && ejections > 0 && !m.run.Stopped(); head++ {
		u := m.orphans[head]
		if at := plan.BestPlacement(u); Found(at) {
			plan.Place(u, at)
		} else {
			ejections--
			m.failures[u]++
			if victim, at := m.weakest(plan, u); victim != 0 {
				Extract(plan, victim)
				plan.Place(u, at)
				m.orphans = append(m.orphans, victim)
				m.stir(plan)
			}
		}
		if plan.Cost() < m.best.Cost() {
			m.best.CopyFrom(plan)
		}
	}
	plan.CopyFrom(m.best)
}

// stir moves the next few customers to other tours, whatever that costs, so that
// the free room does not stay in pieces that no orphan can use.
func (m *Mender) stir(plan *eval.Plan) {
	for range 5 {
		m.stirred = 1 + m.stirred%(len(m.failures)-1)
		if plan.TourOf(m.stirred) == nil {
			continue
		}
		plan.Mark()
		origin, at := Extract(plan, m.stirred), nowhere
		for _, tour := range plan.Tours() {
			if tour != origin && !tour.Empty() {
				at = plan.Improve(at, tour, m.stirred)
			}
		}
		if Found(at) && !math.IsInf(origin.Cost(), 1) {
			plan.Place(m.stirred, at)
		} else {
			plan.Undo()
		}
	}
}

// weakest returns the customer with the fewest failures whose removal lets u in,
// and u's placement then; or 0. In a tie, the cheaper exchange wins.
func (m *Mender) weakest(plan *eval.Plan, u int) (victim int, best eval.Placement) {
	fewest, least := math.MaxInt, math.Inf(1)
	for v := 1; v < len(m.failures); v++ {
		tour := plan.TourOf(v)
		if tour == nil || m.failures[v] > fewest {
			continue
		}
		plan.Mark()
		before, at := tour.Cost(), nowhere
		if Extract(plan, v).Empty() {
			at = plan.NewTourPlacement(u)
		} else if !math.IsInf(tour.Cost(), 1) {
			at = plan.Improve(at, tour, u)
		}
		if change := tour.Cost() + at.Cost - before; Found(at) && (m.failures[v] < fewest || change < least) {
			victim, best, fewest, least = v, at, m.failures[v], change
		}
		plan.Undo()
	}
	return victim, best
}
