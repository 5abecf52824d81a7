package ruin

import (
	"math"
	"math/bits"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/dice"
)

const (
	// admitChance is the chance that a change of vehicle is to a type that most of the tour admits,
	// and admitNoise by how many customers that may fall short.
	admitChance = 0.8
	admitNoise  = 4
)

// ChangeVehicle gives a ruined tour another type of vehicle, perhaps in exchange
// with another tour, or starts a new tour with one.
func (s *Ruin) ChangeVehicle() {
	t, v := dice.Pick(s.random, s.gaps).tour, s.random.IntN(len(s.rules.Problem.Fleet))
	if s.rules.Admits != nil && s.random.Chance(admitChance) {
		v = s.mostAdmitted(t, false)
	}
	free := s.Available(v) > 0
	if t.Empty() || s.random.Chance(0.25) {
		if free {
			s.StartTour(v)
		}
		return
	}
	if v == t.Vehicle() {
		return
	}
	var partner *eval.Tour
	if !free || s.random.Chance(0.5) {
		partner = s.tourOfType(v, !free)
	}
	if partner != nil {
		s.Reassign(partner, t.Vehicle())
	}
	if free || partner != nil {
		s.Reassign(t, v)
	}
}

// tourOfType returns a ruined tour of a vehicle type or, if anywhere is set, any tour of it.
func (s *Ruin) tourOfType(vehicle int, anywhere bool) *eval.Tour {
	for _, g := range s.gaps {
		if g.tour.Vehicle() == vehicle && !g.tour.Empty() {
			return g.tour
		}
	}
	tours := s.plan.Tours()
	for k, start := 0, s.random.IntN(len(tours)); anywhere && k < len(tours); k++ {
		if t := tours[(start+k)%len(tours)]; t.Vehicle() == vehicle && !t.Empty() {
			return t
		}
	}
	return nil
}

// Reassign changes a tour's vehicle. It removes the customers that this may not serve,
// and others from one end of each route until they fit.
func (s *Ruin) Reassign(t *eval.Tour, vehicle int) {
	for i := t.Stops() - 2; i > 0; i = min(i-1, t.Stops()-2) {
		if s.plan.Model().Bars(vehicle, t.Node(i)) {
			s.remove(t, i, i)
		}
	}
	t.SetVehicle(vehicle)
	front := s.random.Chance(0.5)
	for r := t.Routes() - 1; r >= 0; r-- {
		for r < t.Routes() && t.Load(r) > s.rules.Problem.Fleet[vehicle].Capacity && !t.Empty() {
			first, last := t.Route(r)
			if front {
				last = first + 2
			}
			s.remove(t, last-1, last-1)
		}
	}
}

// mostAdmitted returns, give or take some noise, the vehicle type that most of a tour admits.
// Unless its own is among the choices, those need not be available.
func (s *Ruin) mostAdmitted(t *eval.Tour, own bool) int {
	var counts [64]float64
	for i := 1; i < t.Stops()-1; i++ {
		for types := s.rules.Admits[t.Node(i)]; types != 0; types &= types - 1 {
			counts[bits.TrailingZeros64(types)]++
		}
	}
	best, most := t.Vehicle(), math.Inf(-1)
	for v, count := range counts[:min(len(s.rules.Problem.Fleet), len(counts))] {
		if own && v != t.Vehicle() && s.Available(v) <= 0 || !own && v == t.Vehicle() {
			continue
		}
		if count += float64(admitNoise * s.random.Float64()); count > most {
			best, most = v, count
		}
	}
	return best
}

// Readmit mends the tours to which a move has given customers that they may not serve.
func (s *Ruin) Readmit() {
	for _, t := range s.plan.Changed() {
		if math.IsInf(t.RelaxedCost(), 1) {
			s.Reassign(t, s.mostAdmitted(t, true))
		}
	}
}
