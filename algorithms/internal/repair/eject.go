package repair

import (
	"cmp"
	"math"

	"github.com/vrplab/vrplab/algorithms/eval"
)

// mostEjected is the most customers that give way to one.
const mostEjected = 5

// makeRoom is a guided ejection search, after Nagata and Bräysy (2009): an orphan
// with no place takes that of customers who have failed less often, and who then
// look for another. It leaves the cheapest plan that it meets.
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
			m.force(plan, u)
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

// force puts u where the customers that it ejects have failed the least in all.
func (m *Mender) force(plan *eval.Plan, u int) {
	first, fewest := 0, math.MaxInt
	for v := 1; v < len(m.failures); v++ {
		if plan.TourOf(v) == nil || m.failures[v] >= fewest {
			continue
		}
		plan.Mark()
		if at, failures := m.eject(plan, u, v, fewest); Found(at) {
			first, fewest = v, failures
		}
		plan.Undo()
	}
	if first != 0 {
		at, _ := m.eject(plan, u, first, math.MaxInt)
		plan.Place(u, at)
		m.orphans = append(m.orphans, m.ejected...)
		m.stir(plan)
	}
}

// eject takes v out of its tour, and then those who have failed least, until u
// has a place there. It returns that place and the sum of their failures, each
// plus one, or gives up when the sum reaches limit.
func (m *Mender) eject(plan *eval.Plan, u, v, limit int) (at eval.Placement, failures int) {
	m.ejected = m.ejected[:0]
	for tour := plan.TourOf(v); ; v = m.weakest(tour) {
		if failures += 1 + m.failures[v]; failures >= limit || len(m.ejected) == mostEjected {
			return nowhere, failures
		}
		m.ejected = append(m.ejected, v)
		if Extract(plan, v).Empty() {
			return plan.NewTourPlacement(u), failures
		}
		if !math.IsInf(tour.Cost(), 1) {
			if at = plan.Improve(nowhere, tour, u); Found(at) {
				return at, failures
			}
		}
	}
}

// weakest returns a tour's customer with the fewest failures, and in a tie the largest demand.
func (m *Mender) weakest(tour *eval.Tour) int {
	nodes, weakest := m.run.Problem.Nodes, tour.Node(1)
	for stop := 2; stop < tour.Stops()-1; stop++ {
		v := tour.Node(stop)
		order := cmp.Or(cmp.Compare(m.failures[v], m.failures[weakest]), cmp.Compare(nodes[weakest].Demand, nodes[v].Demand))
		if v != 0 && order < 0 {
			weakest = v
		}
	}
	return weakest
}
