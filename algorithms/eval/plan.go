package eval

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/vrp"
)

// A Plan is a solution under construction. It follows changes to its tours: where
// each customer is, and how many vehicles are in use.
type Plan struct {
	model  *Model
	tours  []*Tour // Those beyond len are empty, and kept for their buffers.
	tourOf []int32 // −1 for an orphan
	used   []int   // by vehicle type
	routed int
	journal
}

// NewPlan returns a plan in which every customer is an orphan.
func (m *Model) NewPlan() *Plan {
	p := &Plan{model: m, tourOf: make([]int32, len(m.problem.Nodes)), used: make([]int, len(m.vehicles))}
	p.Reset()
	return p
}

// Model returns the plan's model.
func (p *Plan) Model() *Model { return p.model }

// Reset makes every customer an orphan, and forgets the mark.
func (p *Plan) Reset() {
	p.forget()
	p.marked, p.tours, p.routed = false, p.tours[:0], 0
	clear(p.used)
	for u := range p.tourOf {
		p.tourOf[u] = -1
	}
}

// Tours returns the tours, of which some may be empty. The slice is the plan's own.
func (p *Plan) Tours() []*Tour { return p.tours }

// TourOf returns the tour that visits a customer, or nil for an orphan.
func (p *Plan) TourOf(customer int) *Tour {
	if k := p.tourOf[customer]; k >= 0 {
		return p.tours[k]
	}
	return nil
}

// TourIndex returns the index of the tour that visits a customer, or −1 for an orphan.
func (p *Plan) TourIndex(customer int) int { return int(p.tourOf[customer]) }

// Index returns a tour's place in its plan's Tours, which does not change.
func (t *Tour) Index() int { return t.index }

// Available returns how many more vehicles of a type may be used. It is negative
// if the plan uses too many.
func (p *Plan) Available(vehicle int) int { return p.model.vehicles[vehicle].count - p.used[vehicle] }

// Open returns an empty tour of a vehicle type: the same one until it has a customer.
func (p *Plan) Open(vehicle int) *Tour {
	empty := len(p.tours)
	for _, used := range p.used {
		empty -= used
	}
	if empty > 0 {
		t := p.tours[slices.IndexFunc(p.tours, (*Tour).Empty)]
		t.SetVehicle(vehicle)
		return t
	}
	t := p.grow()
	t.fill(vehicle, nil)
	t.relay(true)
	return t
}

// grow adds a tour, whose state the caller sets.
func (p *Plan) grow() *Tour {
	k := len(p.tours)
	if k < cap(p.tours) && p.tours[:k+1][k] != nil {
		p.tours = p.tours[:k+1]
	} else {
		p.tours = append(p.tours, &Tour{model: p.model, plan: p, index: k})
	}
	return p.tours[k]
}

// Cost returns the objective, with those who are left out at Model.Forfeit. It is +Inf
// if a tour is infeasible, too many vehicles are used, or a group is served twice.
func (p *Plan) Cost() float64 {
	for v := range p.used {
		if p.Available(v) < 0 {
			return inf
		}
	}
	_, cost := p.forfeits()
	for _, t := range p.tours {
		cost += t.Cost()
	}
	return cost
}

// CopyFrom makes this plan equal to another of the same problem, and forgets the mark.
func (p *Plan) CopyFrom(from *Plan) {
	if p.forget(); p == from {
		p.marked = false
		return
	}
	p.marked, p.tours, p.routed = false, p.tours[:0], from.routed
	for _, t := range from.tours {
		p.grow().copyFrom(&t.state)
	}
	copy(p.tourOf, from.tourOf)
	copy(p.used, from.used)
}

// Load replaces the plan with a solution that visits no customer twice. Its tours
// choose their reload depots afresh.
func (p *Plan) Load(s vrp.Solution) {
	p.Reset()
	var sequence []int
	for _, tour := range s.Tours {
		sequence = sequence[:0]
		for _, route := range tour.Routes {
			sequence = append(append(sequence, route...), 0)
		}
		p.Open(tour.Vehicle).Set(tour.Vehicle, sequence)
	}
}

// Solution returns the plan's tours that are not empty.
func (p *Plan) Solution() vrp.Solution {
	var s vrp.Solution
	for _, t := range p.tours {
		if !t.Empty() {
			s.Tours = append(s.Tours, t.Export())
		}
	}
	return s
}

// Answer returns the plan as an algorithm's answer.
func (p *Plan) Answer() algorithms.Answer {
	return algorithms.Answer{Solution: p.Solution(), Objective: p.Cost()}
}
