package experiments

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/vrp"
	"github.com/vrplab/vrplab/vrp/formats"
	"github.com/vrplab/vrplab/vrp/generate"
)

// A set is a spec's set of instances, found but not yet loaded, with the
// settings that hold for it.
type set struct {
	sources      []source
	problem      configs.ProblemGrid
	problemPlace configs.Place
	budget       algorithms.Budget
}

// A source is where one problem comes from.
type source struct {
	load      func() (*vrp.Problem, error)
	path      string
	generated bool
	// customers is 0 if it is not known before loading.
	customers int
	place     configs.Place
}

func (f *finder) locate(ctx context.Context, spec *configs.Spec) ([]set, error) {
	var sets []set
	count := 0
	for _, given := range spec.Instances {
		found := set{problem: spec.Problem, problemPlace: spec.Place, budget: algorithms.Budget(*cmp.Or(given.Budget, &spec.Budget))}
		if given.Problem != nil {
			found.problem, found.problemPlace = *given.Problem, given.Place
		}
		found.problem.Customers = cmp.Or(given.Customers, found.problem.Customers)
		files, err := f.files(ctx, given)
		if err != nil {
			return nil, err
		}
		made, err := generated(given)
		if err != nil {
			return nil, err
		}
		found.sources = slices.Concat(files, made, inMemory(given))
		sets = append(sets, found)
		if count += len(found.sources); count > maxInstances {
			return nil, given.At(fmt.Errorf("this brings the spec to %d instances; the limit is %d", count, maxInstances))
		}
	}
	return sets, nil
}

func (f *finder) files(ctx context.Context, given configs.InstanceSet) ([]source, error) {
	var sources []source
	for i, pattern := range given.Files {
		place := given.Item("files", i)
		paths, err := f.find(ctx, pattern)
		if err != nil {
			return nil, place.At(err)
		}
		for _, path := range paths {
			sources = append(sources, source{load: func() (*vrp.Problem, error) { return formats.Read(path) }, path: path, place: place})
		}
	}
	return sources, nil
}

func generated(given configs.InstanceSet) ([]source, error) {
	g := given.Generate
	if g == nil {
		return nil, nil
	}
	classes := g.Classes
	if len(classes) == 0 {
		classes = generate.Classes()
	}
	extensions, err := generate.ParseExtensions(g.With)
	if err != nil {
		return nil, given.At(err, "generate", "with")
	}
	var sources []source
	for _, class := range classes {
		if !slices.Contains(generate.Classes(), strings.ToLower(class)) {
			return nil, given.At(suggest.Unknown("class", class, generate.Classes()), "generate", "classes")
		}
		for k := 0; k < max(1, g.Count) && len(sources) <= maxInstances; k++ {
			options := generate.Options{
				Class: strings.ToLower(class), Customers: cmp.Or(g.Customers, 100), Seed: cmp.Or(g.Seed, 1) + uint64(k),
				WindowDensity: g.WindowDensity, WindowWidth: g.WindowWidth, Extensions: extensions,
			}
			sources = append(sources, source{
				load:      func() (*vrp.Problem, error) { return generate.Instance(options) },
				generated: true, customers: options.Customers, place: given.Item("generate", 0),
			})
		}
	}
	return sources, nil
}

func inMemory(given configs.InstanceSet) []source {
	sources := make([]source, len(given.Problems))
	for i, p := range given.Problems {
		sources[i].load = func() (*vrp.Problem, error) { return p, nil }
	}
	return sources
}
