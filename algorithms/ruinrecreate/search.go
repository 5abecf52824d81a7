package ruinrecreate

import (
	"math"
	"math/rand/v2"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/internal/portable"
)

var inf = math.Inf(1)

// A search is one goroutine's walk through plans.
type search struct {
	*setup
	model    *eval.Model
	plan     *eval.Plan
	random   *rand.Rand
	best     incumbent
	done     int // iterations
	accepted int

	// The accepted plan: each tour's cost and overload, their sums, and the orphans.
	ledger     []entry
	cost       float64
	overloaded int
	orphans    []int

	scale         float64 // a typical leg's cost
	routeSize     float64
	overloadPrice float64
	orphanPrice   float64

	// The iteration under way.
	removed, unplaced    []int
	gaps                 []gap
	keys                 []float64
	seen                 []int
	stamp                int
	first, second, third []int // sequences
}

type entry struct{ cost, overload float64 }

func newSearch(shared *setup, model *eval.Model, random *rand.Rand) *search {
	return &search{
		setup: shared, model: model, plan: model.NewPlan(), random: random,
		best: incumbent{cost: inf}, overloadPrice: inf, orphanPrice: model.OrphanPrice(),
		ledger: make([]entry, shared.customers+2), seen: make([]int, shared.customers+2),
	}
}

func (s *search) construct() {
	s.plan.Reset()
	s.plan.Mark()
	s.removed = s.plan.AppendOrphans(s.removed[:0])
	s.recreate(inf)
	s.adopt()
}

// adopt makes the plan, as it stands, the accepted one.
func (s *search) adopt() {
	clear(s.ledger)
	s.cost, s.overloaded = 0, 0
	s.orphans = s.plan.AppendOrphans(s.orphans[:0])
	s.best.invalidate()
	s.book(s.plan.Tours())
}

// book enters changed tours in the ledger.
func (s *search) book(tours []*eval.Tour) {
	for _, t := range tours {
		e, now := &s.ledger[t.Index()], entry{t.RelaxedCost(), t.Overload()}
		s.cost += now.cost - e.cost
		if e.overload > 0 {
			s.overloaded--
		}
		if now.overload > 0 {
			s.overloaded++
		}
		*e = now
		s.best.touch(t.Index())
	}
	if cost := s.cost + float64(float64(len(s.orphans))*s.model.OrphanPrice()); s.overloaded == 0 && cost < s.best.cost-1e-7 {
		s.best.save(s.plan, cost)
	}
}

func (s *search) penalty(overload float64) float64 {
	if overload <= 0 {
		return 0
	}
	return float64(overload * s.overloadPrice)
}

// change returns what the iteration has added to the tours' penalised cost.
func (s *search) change() float64 {
	change := 0.0
	for _, t := range s.plan.Changed() {
		e := &s.ledger[t.Index()]
		change += t.RelaxedCost() - e.cost + s.penalty(t.Overload()) - s.penalty(e.overload)
	}
	return change
}

var soft, feasibleShare, tailRate, fleetRate, tripRate = tune("SOFT", 1), tune("FEAS", 0.3), tune("TAIL", 0.2), tune("FLEET", 0.15), tune("TRIP", 0.2)

func (s *search) calibrate() {
	variable, legs, demand := 0.0, 1, 1e-9
	for _, t := range s.plan.Tours() {
		if !t.Empty() {
			fixed, _ := s.model.VehicleCost(t.Vehicle())
			variable += t.RelaxedCost() - fixed
			legs += t.Stops() - 1
			for r := range t.Routes() {
				demand += t.Load(r)
			}
		}
	}
	s.scale = max(variable/float64(legs), 1e-9)
	s.routeSize = float64(s.customers) / float64(max(1, legs-1-s.customers+len(s.orphans)))
	if soft > 0 {
		s.overloadPrice = 10 * s.cost / demand
	}
}

// anneal cools from one temperature to another, until a share of the budget has passed.
func (s *search) anneal(until, from, to float64) {
	began := s.run.Progress(s.done, s.limit)
	for progress := began; progress < until && s.run.Continue(s.done); progress = s.run.Progress(s.done, s.limit) {
		temperature := s.heat * s.scale * from * portable.Pow(to/from, (progress-began)/(until-began))
		feasible := 0
		const batch = 100
		for k := 0; k < batch && s.done < s.limit && !s.run.Stopped(); k++ {
			s.iterate(temperature)
			if s.overloaded == 0 {
				feasible++
			}
		}
		s.overloadPrice *= 1 + 0.1*(feasibleShare-float64(feasible)/batch)
		s.run.Record(s.done, s.cost, s.best.cost)
	}
}

func (s *search) iterate(temperature float64) {
	s.done++
	s.plan.Mark()
	allowance := float64(float64(len(s.orphans))*s.orphanPrice) - float64(temperature*portable.Log(1-s.random.Float64()))
	s.removed = append(s.removed[:0], s.orphans...)
	s.removeStrings(1 + s.random.IntN(s.customers))
	if s.change() == inf {
		s.plan.Undo()
		return
	}
	if s.random.Float64() < tailRate {
		s.exchangeTails()
	}
	if s.reloads && s.random.Float64() < tripRate {
		s.moveRoute()
	}
	margin := 0.0
	if s.mixedFleet {
		if s.random.Float64() < fleetRate {
			s.changeVehicle()
		}
		margin = s.refitMargin()
	}
	if change := s.change(); change == inf || !s.recreate(allowance-change+margin) {
		s.plan.Undo()
		return
	}
	if s.mixedFleet {
		s.refit()
	}
	change := s.change()
	if change+float64(float64(len(s.unplaced))*s.orphanPrice) > allowance {
		s.plan.Undo()
		return
	}
	if math.Abs(change) > 1e-7 {
		s.accepted++
	}
	s.orphans = append(s.orphans[:0], s.unplaced...)
	s.book(s.plan.Changed())
}
