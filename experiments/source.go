package experiments

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/vrp"
	"github.com/vrplab/vrplab/vrp/formats"
	"github.com/vrplab/vrplab/vrp/generate"
)

// Sources says where instance files are when they are not beside the spec.
type Sources struct {
	// Data is the folder of benchmark instances.
	Data string
	// Downloads, if set, allows missing files of the known benchmark sets to be
	// fetched into Data, and is told of it.
	Downloads io.Writer
}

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

func (s Sources) locate(ctx context.Context, spec *configs.Spec) ([]set, error) {
	var sets []set
	count := 0
	for _, given := range spec.Instances {
		found := set{problem: spec.Problem, problemPlace: spec.Place, budget: algorithms.Budget(*cmp.Or(given.Budget, &spec.Budget))}
		if given.Problem != nil {
			found.problem, found.problemPlace = *given.Problem, given.Place
		}
		found.problem.Customers = cmp.Or(given.Customers, found.problem.Customers)
		files, err := s.files(ctx, spec, given)
		if err != nil {
			return nil, err
		}
		made, err := generated(given)
		if err != nil {
			return nil, given.At(err, "generate", "classes")
		}
		found.sources = slices.Concat(files, made, inMemory(given))
		sets = append(sets, found)
		if count += len(found.sources); count > maxInstances {
			return nil, given.At(fmt.Errorf("this brings the spec to %d instances; the limit is %d", count, maxInstances))
		}
	}
	return sets, nil
}

func (s Sources) files(ctx context.Context, spec *configs.Spec, given configs.InstanceSet) ([]source, error) {
	var sources []source
	for i, pattern := range given.Files {
		place := given.Item("files", i)
		paths, err := s.find(ctx, spec, pattern)
		if err != nil {
			return nil, place.At(err)
		}
		for _, path := range paths {
			sources = append(sources, source{load: func() (*vrp.Problem, error) { return formats.Read(path) }, path: path, place: place})
		}
	}
	return sources, nil
}

func (s Sources) find(ctx context.Context, spec *configs.Spec, pattern string) ([]string, error) {
	var tried []string
	for _, dir := range slices.Compact([]string{filepath.Dir(spec.File), s.Data}) {
		if dir == "" {
			continue
		}
		paths, err := glob(dir, pattern)
		paths = slices.DeleteFunc(paths, func(path string) bool { return path == filepath.Clean(spec.File) })
		if err != nil || len(paths) > 0 {
			return paths, err
		}
		tried = append(tried, dir)
	}
	return nil, fmt.Errorf("no instance file matches %q in %s; --data names the folder of benchmark instances",
		pattern, strings.Join(tried, " or in "))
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
	var sources []source
	for _, class := range classes {
		if !slices.Contains(generate.Classes(), strings.ToLower(class)) {
			return nil, suggest.Unknown("class", class, generate.Classes())
		}
		for k := 0; k < max(1, g.Count) && len(sources) <= maxInstances; k++ {
			options := generate.Options{
				Class: strings.ToLower(class), Customers: cmp.Or(g.Customers, 100), Seed: cmp.Or(g.Seed, 1) + uint64(k),
				WindowDensity: g.WindowDensity, WindowWidth: g.WindowWidth,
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
