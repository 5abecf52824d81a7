package agent

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/analysis/selector"
	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/experiments"
	"github.com/vrplab/vrplab/results"
	"github.com/vrplab/vrplab/runner"
	"github.com/vrplab/vrplab/vrp"
)

// CasesExperiment names the experiment in which Learn keeps its runs.
const CasesExperiment = "agent-cases"

// portfolioSpec is the shipped spec whose strategies are compared until there is a model.
const portfolioSpec = "agent-ruin-recreate"

// LearnOptions says how strategies are compared. The zero value is sound.
type LearnOptions struct {
	// Strategies, if set, is a spec whose algorithms replace the model's strategies.
	Strategies *configs.Spec
	// Budget, if set, replaces the budget with which each case was planned.
	Budget algorithms.Budget
	// Replications is 2 if it is unset.
	Replications int
	Seed         uint64
	Jobs         int
	Progress     io.Writer
}

// A Lesson is the outcome of Learn.
type Lesson struct {
	*Training
	Runs    runner.Summary
	Reviews []Review
}

// A Review says what the agent recommends for a case, before and after learning.
type Review struct {
	Case          string
	Before, After Choice
	// Changed says that they differ in more than their labels.
	Changed bool
	// Best is the label of the strategy that did best on this case, if all have results.
	Best string
}

// A recorded case is one that has been read back from the store.
type recorded struct {
	caseDetail
	problem *vrp.Problem
}

// Learn is the thesis's comparative analysis. It solves each recorded case with every
// strategy, as an ordinary experiment, so that runs made before are not made again.
// It then trains on those runs, and on the experiments of the last model.
func Learn(ctx context.Context, store *results.Store, o LearnOptions) (*Lesson, error) {
	cases, err := recordedCases(store)
	if err != nil {
		return nil, err
	}
	before, err := recall(store)
	if err != nil {
		return nil, err
	}
	plan, err := o.comparison(ctx, cases, before)
	if err != nil {
		return nil, err
	}
	lesson := new(Lesson)
	if lesson.Runs, err = runner.Run(ctx, store, plan, runner.Options{Jobs: o.Jobs, Progress: o.Progress}); err != nil {
		return nil, err
	}
	outcome, err := loadEvidence(store, CasesExperiment)
	if err != nil {
		return nil, err
	}
	if lesson.Training, err = retrain(ctx, store, outcome, before, o.Seed); err != nil {
		return nil, err
	}
	after := knowledge{model: lesson.Model, version: lesson.Version}
	for i, instance := range plan.Instances {
		r := Review{Case: instance.Name, Before: before.choose(instance.Problem), After: after.choose(instance.Problem), Best: outcome.best(i)}
		r.Changed = identity(r.Before.Strategy) != identity(r.After.Strategy)
		lesson.Reviews = append(lesson.Reviews, r)
	}
	return lesson, nil
}

// recordedCases returns the latest case of each problem.
func recordedCases(store *results.Store) ([]recorded, error) {
	stored, err := store.Cases()
	if err != nil {
		return nil, err
	}
	if len(stored) == 0 {
		return nil, errors.New(`the database has no cases to learn from; "vrplab plan" records them`)
	}
	var cases []recorded
	for i, s := range stored {
		if slices.ContainsFunc(stored[i+1:], func(later results.Case) bool { return later.ProblemID == s.ProblemID }) {
			continue
		}
		var c recorded
		if err := json.Unmarshal(s.Detail, &c.caseDetail); err != nil {
			return nil, fmt.Errorf("case %d is damaged: %w", s.ID, err)
		}
		if c.problem, err = store.Problem(s.ProblemID); err != nil {
			return nil, err
		}
		c.problem.Name = s.Name
		cases = append(cases, c)
	}
	return cases, nil
}

// comparison plans the runs of every strategy on every case.
func (o LearnOptions) comparison(ctx context.Context, cases []recorded, k knowledge) (*experiments.Plan, error) {
	strategies, err := o.portfolio(k)
	if err != nil {
		return nil, err
	}
	spec := &configs.Spec{Name: CasesExperiment, Replications: cmp.Or(o.Replications, 2), Seed: o.Seed}
	for _, s := range strategies {
		entry, err := specEntry(s)
		if err != nil {
			return nil, err
		}
		spec.Algorithms = append(spec.Algorithms, entry)
	}
	for _, c := range cases {
		budget := configs.Budget(cmp.Or(o.Budget, c.fairBudget(strategies)))
		spec.Instances = append(spec.Instances, configs.InstanceSet{Problems: []*vrp.Problem{c.problem}, Budget: &budget})
	}
	return experiments.Expand(ctx, spec, experiments.Sources{})
}

func (o LearnOptions) portfolio(k knowledge) (strategies []selector.Strategy, err error) {
	spec := o.Strategies
	if spec == nil && k.model != nil {
		return k.model.Strategies, nil
	} else if spec == nil {
		if spec, err = experiments.OpenShipped(portfolioSpec); err != nil {
			return nil, err
		}
	}
	configurations, err := experiments.Configurations(spec)
	if err != nil {
		return nil, err
	}
	if len(configurations) < 2 {
		return nil, spec.At(errors.New("there must be at least 2 strategies to compare"), "algorithms")
	}
	for _, c := range configurations {
		strategies = append(strategies, selector.Strategy{Label: c.Label, Algorithm: c.Algorithm.Name, Params: []byte(c.ParamsJSON)})
	}
	return strategies, nil
}

func specEntry(s selector.Strategy) (configs.Algorithm, error) {
	entry := configs.Algorithm{Use: s.Algorithm, Label: s.Label}
	_, _, err := resolve(s)
	settings, _ := settingsOf(s) // resolve has reported any fault in them.
	for _, setting := range settings {
		entry.Params = append(entry.Params, configs.Setting{Name: setting.Name, Text: setting.Text, List: setting.List})
	}
	if err != nil {
		return entry, fmt.Errorf("the strategy %s cannot be run: %w", s.Label, err)
	}
	return entry, nil
}

// fairBudget is the case's own, unless that counts the iterations of one algorithm
// and others are to run. Then all get the time that the case took.
func (c recorded) fairBudget(strategies []selector.Strategy) algorithms.Budget {
	foreign := slices.ContainsFunc(strategies, func(s selector.Strategy) bool { return s.Algorithm != c.Algorithm })
	if c.Budget.Iterations == 0 || !foreign {
		return c.Budget
	}
	return algorithms.Budget{Seconds: max(1, math.Ceil(10*c.Seconds)) / 10}
}

func retrain(ctx context.Context, store *results.Store, outcome *evidence, before knowledge, seed uint64) (*Training, error) {
	strategies, warnings := sharedStrategies([]*evidence{outcome})
	if len(strategies) < 2 {
		return nil, fmt.Errorf(`fewer than 2 strategies have results; "vrplab status" gives the reasons%s`, lines(warnings))
	}
	var earlier []string
	if before.model != nil {
		earlier = slices.DeleteFunc(slices.Clone(before.model.Sources), func(name string) bool { return name == CasesExperiment })
	}
	sources, err := loadAll(store, earlier)
	if err != nil {
		return nil, err
	}
	sources = slices.DeleteFunc(sources, func(e *evidence) bool {
		if !e.covers(strategies) {
			warnings = append(warnings, fmt.Sprintf("left out the experiment %s, which has not tried all these strategies", e.Name))
		}
		return !e.covers(strategies)
	})
	training, err := train(ctx, store, append(sources, outcome), strategies, seed)
	if err != nil {
		return nil, err
	}
	training.Warnings = append(warnings, training.Warnings...)
	return training, nil
}

// best returns the label with the best mean on an instance, or nothing if some
// label has none.
func (e *evidence) best(instance int) string {
	relative := e.relative(instance, positions(e.strategies, e.strategies))
	if relative == nil {
		return ""
	}
	return e.strategies[floats.MinIdx(relative)].Label
}
