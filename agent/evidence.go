package agent

import (
	"fmt"
	"slices"

	"github.com/vrplab/vrplab/analysis/compare"
	"github.com/vrplab/vrplab/analysis/selector"
	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/results"
)

// failurePenalty prices a run that failed or is infeasible, as a multiple of the
// worst objective on its instance. Leaving it out would reward failure.
const failurePenalty = 2

// evidence is one experiment's outcome.
type evidence struct {
	results.Experiment
	// strategies holds one for each label, and matrix a column for each.
	strategies []selector.Strategy
	matrix     compare.Matrix
	penalised  int
}

func loadEvidence(store *results.Store, name string) (*evidence, error) {
	experiment, err := store.Experiment(name)
	if err != nil {
		return nil, err
	}
	entries, err := store.Entries(experiment.Name)
	if err != nil {
		return nil, err
	}
	e := &evidence{Experiment: experiment}
	instances, labels, worst := map[string]int{}, map[string]int{}, map[string]float64{}
	for i, instance := range e.Instances {
		instances[instance.Name] = i
	}
	for k, label := range e.Labels {
		labels[label.Name] = k
		e.strategies = append(e.strategies, selector.Strategy{Label: label.Name, Algorithm: label.Algorithm})
	}
	for _, entry := range entries {
		if entry.Status == results.Done {
			worst[entry.Instance] = max(worst[entry.Instance], entry.Objective)
		}
	}
	var runs []compare.Run
	for _, entry := range entries {
		i, knownInstance := instances[entry.Instance]
		k, knownLabel := labels[entry.Label]
		if _, solved := worst[entry.Instance]; !knownInstance || !knownLabel || !solved || entry.Status == results.Missing {
			continue
		}
		if entry.Status != results.Done {
			entry.Objective = failurePenalty * worst[entry.Instance]
			e.penalised++
		}
		if entry.ProblemID != "" {
			e.strategies[k].Params = []byte(entry.Params)
		}
		runs = append(runs, compare.Run{Instance: i, Label: k, Replication: entry.Replication, Objective: entry.Objective})
	}
	e.matrix = compare.Tabulate(len(e.Instances), len(e.Labels), runs)
	return e, nil
}

// covers reports whether the experiment has tried all these strategies.
func (e *evidence) covers(strategies []selector.Strategy) bool {
	return !slices.Contains(positions(strategies, e.strategies), -1)
}

// relative returns an instance's means in some columns, divided by the best of
// them. It returns nil if any is lacking.
func (e *evidence) relative(instance int, columns []int) []float64 {
	row := make([]float64, len(columns))
	for s, column := range columns {
		row[s] = e.matrix[instance][column].Relative
	}
	best := slices.Min(row)
	if best == 0 {
		return nil
	}
	for s := range row {
		row[s] /= best
	}
	return row
}

// A trainingSet is a dataset, with notes on what it leaves out.
type trainingSet struct {
	selector.Dataset
	notes []string
	// places holds each instance's customers, with those that its source had besides.
	places [][][2]float64
}

// assemble needs sources that cover the strategies.
func assemble(store *results.Store, sources []*evidence, strategies []selector.Strategy) (*trainingSet, error) {
	t := &trainingSet{Dataset: selector.Dataset{Features: featureNames(), Strategies: strategies}}
	for _, e := range sources {
		if err := t.add(store, e); err != nil {
			return nil, err
		}
	}
	if len(t.Instances) == 0 {
		return nil, fmt.Errorf(`no instance of %q has both a stored problem and a result for every strategy; "vrplab status" shows what is missing`, sources[0].Name)
	}
	for i, geography := range selector.Geographies(t.places) {
		t.Instances[i].Geography = geography
	}
	return t, nil
}

func (t *trainingSet) add(store *results.Store, e *evidence) error {
	t.Sources = append(t.Sources, e.Name)
	columns, incomplete := positions(t.Strategies, e.strategies), 0
	for i, instance := range e.Instances {
		relative := e.relative(i, columns)
		if relative == nil || instance.ProblemID == "" {
			incomplete++
			continue
		}
		p, err := store.Problem(instance.ProblemID)
		if err != nil {
			return err
		}
		places := slices.Clone(instance.SourcePoints)
		for _, customer := range p.Nodes[1:] {
			places = append(places, [2]float64{customer.X, customer.Y})
		}
		t.places = append(t.places, places)
		t.Instances = append(t.Instances, selector.Instance{Name: instance.Name, Features: describe(p, t.Features), Relative: relative})
	}
	if incomplete > 0 {
		t.note("%s: left out %s without a stored problem, or without a result for every strategy", e.Name, plural.Of(incomplete, "instance"))
	}
	if e.penalised > 0 {
		t.note("%s: counted %s that failed or broke a rule at %d times the instance's worst objective", e.Name, plural.Of(e.penalised, "run"), failurePenalty)
	}
	return nil
}

func (t *trainingSet) note(format string, args ...any) {
	t.notes = append(t.notes, fmt.Sprintf(format, args...))
}
