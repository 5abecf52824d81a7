package genetic

import (
	"fmt"
	"math/rand/v2"
	"time"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/algorithms/crossover"
	"github.com/vrplab/vrplab/algorithms/internal/permutation"
	"github.com/vrplab/vrplab/algorithms/internal/roulette"
)

// A breeder makes children by one crossover, or by a self-regulating pool of them (§6.5).
type breeder struct {
	run     *algorithms.Run
	nursery *nursery
	pool    []operator
	// The operators have a source of their own, which is wound back for a twin.
	source *rand.PCG
	random *rand.Rand
	// The operators see copies, so that a faulty one cannot harm the population.
	a, b *individual
	seen []bool

	regulator  *roulette.Regulator
	trialEvery int // 0 unless the crossover is adaptive
	// In a trial the operators take turns.
	trial bool
	turn  int

	heredity
}

type operator struct {
	crossover.Operator
	cross crossover.Func
	// In this generation, its children have beaten their better parents by gain in all.
	children int
	gain     float64
}

// merit is the mean gain of a child. The best child would not do: an operator
// that only clones the fittest would win.
func (o *operator) merit() float64 { return o.gain / float64(max(1, o.children)) }

func newBreeder(run *algorithms.Run, n *nursery) (*breeder, error) {
	p := run.Problem
	br := &breeder{
		run: run, nursery: n, source: rand.NewPCG(run.Rand.Uint64(), run.Rand.Uint64()),
		a: newIndividual(p.Customers()), b: newIndividual(p.Customers()),
		seen: make([]bool, len(p.Nodes)), heredity: newHeredity(p.Customers()),
	}
	br.random = rand.New(br.source)
	for _, name := range crossovers(run.Params) {
		o, err := crossover.Lookup(name)
		if err != nil {
			return nil, err
		}
		br.pool = append(br.pool, operator{Operator: o, cross: o.Start(p, ownValues(name, run.Params))})
	}
	if isAdaptive(run.Params) {
		br.regulator, br.trialEvery = roulette.NewRegulator(len(br.pool), run.Params.Float("reward")), run.Params.Int("trial_every")
	}
	return br, nil
}

// begin and end enclose the matings of a generation.
func (br *breeder) begin(generation int) {
	br.trial = br.regulator != nil && generation%br.trialEvery == 0
	for i := range br.pool {
		br.pool[i].children, br.pool[i].gain = 0, 0
	}
}

func (br *breeder) end() {
	winner := 0
	for i := range br.pool {
		if br.pool[i].merit() > br.pool[winner].merit() {
			winner = i
		}
	}
	if br.trial && br.pool[winner].gain > 0 {
		br.regulator.Reward(winner)
	}
}

func (br *breeder) choose() int {
	switch {
	case br.regulator == nil:
		return 0
	case br.trial:
		br.turn++
		return br.turn % len(br.pool)
	}
	return br.regulator.Choose(br.run.Rand)
}

// mate fills the first of some places with a child, or the first two with twins,
// and returns how many.
func (br *breeder) mate(places []*individual, a, b *individual) (int, error) {
	chosen, wound := br.choose(), *br.source
	if err := br.bear(places[0], chosen, a, b); err != nil || !br.pool[chosen].Twins || len(places) == 1 {
		return 1, err
	}
	*br.source = wound
	return 2, br.bear(places[1], chosen, b, a)
}

func (br *breeder) bear(child *individual, chosen int, a, b *individual) error {
	o := &br.pool[chosen]
	br.a.copyFrom(a)
	br.b.copyFrom(b)
	began := time.Now()
	order := o.cross(br.a.Parent, br.b.Parent, br.run.Problem, br.random)
	took := time.Since(began)
	if err := permutation.Check(order, br.seen); err != nil {
		return fmt.Errorf("crossover %s made an invalid child: %w\nparent a %v\nparent b %v\nchild    %v",
			o.Name, err, a.Order, b.Order, order)
	}
	copy(child.Order, order)
	br.compare(child.Order, a.Order, b.Order, took)
	br.nursery.raise(child, a, b)
	o.children++
	const rounding = 1e-12 // The same tours in another order add up a little differently.
	if gain := min(a.Objective, b.Objective) - child.Objective; gain > rounding*child.Objective {
		o.gain += gain
		br.improved++
	}
	return nil
}

func (br *breeder) report() {
	br.measure(br.run)
	for i := 0; i < len(br.pool) && br.regulator != nil; i++ {
		br.run.Measure("chance."+br.pool[i].Name, br.regulator.Chance(i))
	}
}
