// Package agent is the thesis's routing agent (§1.4). It analyses a problem,
// selects a strategy, solves, and records the case. Later it compares the other
// strategies on its cases, and learns from the outcome.
//
// All that it knows is in the results store. With an empty one it uses
// ruin-recreate with its default parameters.
package agent

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/analysis/selector"
	"github.com/vrplab/vrplab/experiments"
	"github.com/vrplab/vrplab/results"
	"github.com/vrplab/vrplab/vrp"
)

// A Choice is a strategy, with the grounds for it.
type Choice struct {
	selector.Strategy
	Why string `json:"why"`
	// Model is the version of the model that was asked, or 0.
	Model int `json:"model,omitempty"`
}

func (c Choice) String() string {
	if c.Model == 0 {
		return fmt.Sprintf("Strategy: %s. %s", c.Label, c.Why)
	}
	return fmt.Sprintf("Strategy: %s, from model %d. %s", c.Label, c.Model, c.Why)
}

// Choose selects a strategy for a problem, by the store's latest model.
func Choose(store *results.Store, p *vrp.Problem) (Choice, error) {
	k, err := recall(store)
	if err != nil {
		return Choice{}, err
	}
	return k.choose(p), nil
}

// knowledge is the latest model. If that is nil, lack says why.
type knowledge struct {
	model   *selector.Model
	version int
	lack    string
}

// recall treats a model that it cannot use as none, since a plan is needed anyway.
func recall(store *results.Store) (knowledge, error) {
	stored, err := store.LatestModel()
	if errors.Is(err, results.ErrNotFound) {
		return knowledge{lack: "the database holds no trained model"}, nil
	} else if err != nil {
		return knowledge{}, err
	}
	model, err := selector.Decode(stored.Body)
	if err != nil {
		return knowledge{lack: err.Error()}, nil
	}
	if slices.ContainsFunc(model.Features, func(name string) bool { return !slices.Contains(featureNames(), name) }) {
		return knowledge{lack: "the model needs features that this vrplab lacks; train again"}, nil
	}
	return knowledge{model: model, version: stored.Version}, nil
}

func (k knowledge) choose(p *vrp.Problem) Choice {
	lack := k.lack
	if k.model != nil {
		r := k.model.Recommend(describe(p, k.model.Features))
		algorithm, params, err := resolve(r.Strategy)
		if err == nil {
			err = algorithm.Accepts(p, params)
		}
		if err == nil {
			return Choice{Strategy: r.Strategy, Why: r.Why, Model: k.version}
		}
		lack = fmt.Sprintf("the model recommends %s, which cannot be run: %v", r.Strategy.Label, err)
	}
	return Choice{Strategy: defaultStrategy, Why: "It is the default, since " + lack + "."}
}

// A Case is a problem that the agent has solved.
type Case struct {
	Choice Choice
	Task   algorithms.Task
	Result algorithms.Result
}

// Solve runs the chosen strategy. If ctx is cancelled, it returns the context's error.
func Solve(ctx context.Context, p *vrp.Problem, choice Choice, budget algorithms.Budget, seed uint64) (*Case, error) {
	algorithm, params, err := resolve(choice.Strategy)
	if err != nil {
		return nil, err
	}
	c := &Case{Choice: choice, Task: algorithms.Task{Problem: p, Params: params, Budget: budget, Seed: seed}}
	if c.Choice.Params, err = json.Marshal(params); err != nil {
		return nil, err
	}
	c.Result, err = algorithm.Execute(ctx, c.Task)
	if err := errors.Join(ctx.Err(), err); err != nil {
		return nil, err
	}
	leaveWhenNeeded(p, &c.Result.Evaluation)
	return c, nil
}

// Settings says in a sentence how to repeat the search.
func (c *Case) Settings() string {
	var words []string
	for _, name := range slices.Sorted(maps.Keys(c.Task.Params)) {
		words = append(words, name+"="+c.Task.Params[name].String())
	}
	return fmt.Sprintf("The search was %s (%s), with seed %d and %s.", c.Choice.Algorithm,
		cmp.Or(strings.Join(words, ", "), "no parameters"), c.Task.Seed, c.budget())
}

func (c *Case) budget() string {
	if c.Task.Budget == (algorithms.Budget{}) {
		return "no other budget"
	}
	return "a budget of " + experiments.DescribeBudget(&c.Task.Budget)
}

// caseDetail is what the store keeps of a case, beside its problem. Its JSON is part
// of the database format.
type caseDetail struct {
	Choice
	Budget    algorithms.Budget `json:"budget"`
	Seed      uint64            `json:"seed"`
	Solution  vrp.Solution      `json:"solution"`
	Objective float64           `json:"objective"`
	Seconds   float64           `json:"seconds"`
}

// Record stores the case, for Learn.
func (c *Case) Record(store *results.Store) error {
	detail, err := json.Marshal(caseDetail{
		Choice: c.Choice, Budget: c.Task.Budget, Seed: c.Task.Seed,
		Solution: c.Result.Solution, Objective: c.Result.Evaluation.Objective, Seconds: c.Result.Wall.Seconds(),
	})
	if err != nil {
		return err
	}
	_, err = store.AddCase(results.Case{Name: c.Task.Problem.Name, Strategy: c.Choice.Label, Detail: detail}, c.Task.Problem)
	return err
}
