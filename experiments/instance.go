package experiments

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/internal/identity"
	"github.com/vrplab/vrplab/vrp"
	"github.com/vrplab/vrplab/vrp/formats"
)

// An Instance is a problem as an experiment names it. Each variant of a problem
// grid is an instance of its own.
type Instance struct {
	// Name is unique in its plan.
	Name      string
	Problem   *vrp.Problem
	ProblemID string
	// Budget holds for configurations that have none of their own.
	Budget algorithms.Budget
	// Grid holds the problem settings that a grid varies.
	Grid []GridValue
	// Source is the problem before the spec's settings, with all its customers.
	Source *vrp.Problem
	// Path is the source's file, if it has one.
	Path      string
	Generated bool
	// BestKnown is the best published objective, or 0. Proven says that it is optimal.
	BestKnown float64
	Proven    bool

	sourceID string
}

// Set names the instance's family: its file's folder, or "generated".
func (i *Instance) Set() string {
	switch {
	case i.Generated:
		return "generated"
	case i.Path == "":
		return ""
	}
	path, _ := filepath.Abs(i.Path) // Without a working folder, the set has no name.
	return filepath.Base(filepath.Dir(path))
}

func (f *finder) load(ctx context.Context, sets []set) ([]*Instance, error) {
	var all []*Instance
	customers := 0
	for _, s := range sets {
		for _, source := range s.sources {
			problem, err := source.load()
			if err != nil {
				return nil, cmp.Or(ctx.Err(), source.place.At(err))
			}
			if customers += problem.Customers() * int(gridSize(s.problem.Grid)); customers > maxCustomers {
				return nil, source.place.At(errTooManyCustomers)
			}
			variants, err := s.variants(source, problem)
			if err := cmp.Or(ctx.Err(), s.problemPlace.At(err, "problem")); err != nil {
				return nil, err
			}
			if all = append(all, variants...); source.path != "" && len(variants) > 0 {
				f.warnings = append(f.warnings, formats.Warnings(source.path, problem, variants[0].Problem)...)
			}
		}
	}
	all = nameApart(all)
	for _, instance := range all {
		if err := instance.findBestKnown(); err != nil {
			f.warnings = append(f.warnings, fmt.Sprintf("%s has no best-known value: %v", instance.Name, err))
		}
	}
	return all, nil
}

// variants returns a source's instance for each point of the set's problem grid.
func (s set) variants(source source, problem *vrp.Problem) ([]*Instance, error) {
	sourceID, err := problemID(problem)
	if err != nil {
		return nil, err
	}
	var instances []*Instance
	for point := range gridPoints(s.problem.Grid) {
		instance := &Instance{
			Name: problem.Name, Budget: s.budget, Source: problem, sourceID: sourceID,
			Path: source.path, Generated: source.generated,
		}
		for _, variant := range point {
			value := GridValue{variant.Name, variant.Text}
			instance.Grid = append(instance.Grid, value)
			instance.Name += " " + value.String()
		}
		if instance.Problem, err = s.problem.With(point...).Apply(problem); err != nil {
			return nil, err
		}
		if instance.ProblemID, err = problemID(instance.Problem); err != nil {
			return nil, err
		}
		instances = append(instances, instance)
	}
	return instances, nil
}

func (i *Instance) findBestKnown() error {
	if i.Path == "" {
		return nil
	}
	best, found, err := formats.BestKnown(i.Path, i.Problem)
	if found {
		i.BestKnown, i.Proven = best.Objective, best.Optimal
	}
	return err
}

// qualifiers tell apart instances of one name, in the order in which they are tried.
var qualifiers = []func(*Instance) string{
	func(i *Instance) string { return "customers=" + strconv.Itoa(i.Problem.Customers()) },
	func(i *Instance) string { return i.Problem.Rule },
	func(i *Instance) string { return DescribeBudget(&i.Budget) },
	func(i *Instance) string { return "set=" + i.Set() },
	func(i *Instance) string { return "file=" + filepath.Base(i.Path) },
	func(i *Instance) string { return "id=" + identity.Of([]byte(i.ProblemID + i.sourceID))[:8] },
}

// nameApart drops the instances that repeat another, as when globs overlap, and
// adds to the names of the rest until they differ.
func nameApart(all []*Instance) []*Instance {
	seen := map[string]bool{}
	all = slices.DeleteFunc(all, func(i *Instance) bool {
		key := fmt.Sprint(i.Name, i.ProblemID, i.sourceID, i.Budget)
		repeated := seen[key]
		seen[key] = true
		return repeated
	})
	for _, qualify := range qualifiers {
		namesakes := map[string][]*Instance{}
		for _, i := range all {
			namesakes[i.Name] = append(namesakes[i.Name], i)
		}
		for _, group := range namesakes {
			if slices.ContainsFunc(group, func(i *Instance) bool { return qualify(i) != qualify(group[0]) }) {
				for _, i := range group {
					i.Name += " " + qualify(i)
				}
			}
		}
	}
	return all
}
