package experiments

import (
	"context"
	"fmt"
	"io"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"

	"github.com/vrplab/vrplab/vrp/datasets"
	"github.com/vrplab/vrplab/vrp/formats"
)

// Sources says where instance files are when they are not beside the spec.
type Sources struct {
	// Data is the folder of benchmark instances.
	Data string
	// Downloads, if set, allows a benchmark set to be fetched into Data when a
	// spec names files of it and finds none. It is told when that happens.
	Downloads io.Writer
	// Catalog, if set, replaces the built-in catalog of benchmark sets.
	Catalog datasets.Catalog
}

// A finder finds and loads the instances of one spec.
type finder struct {
	Sources
	specFile string
	warnings []string
}

// find returns the files that a pattern names: beside the spec, else under Data.
func (f *finder) find(ctx context.Context, pattern string) ([]string, error) {
	specDir := filepath.Dir(f.specFile)
	paths, err := glob(specDir, pattern)
	paths = slices.DeleteFunc(paths, func(path string) bool { return path == filepath.Clean(f.specFile) })
	if err != nil || len(paths) > 0 {
		return paths, err
	}
	if f.Data != "" && !filepath.IsAbs(pattern) {
		if paths, err = f.findInData(ctx, pattern); err != nil || len(paths) > 0 {
			return paths, err
		}
	}
	return nil, fmt.Errorf("no instance file matches %q, beside the spec or under the folder of --data (%s)", pattern, f.Data)
}

func (f *finder) findInData(ctx context.Context, pattern string) ([]string, error) {
	paths, err := glob(f.Data, pattern)
	if err != nil {
		return nil, err
	}
	set, published := f.published(pattern)
	switch {
	case len(paths) > 0 && len(paths) < published:
		f.warnings = append(f.warnings, fmt.Sprintf(`%q finds %d of the %d such instances that are published; "vrplab data get %s" fetches the rest`,
			pattern, len(paths), published, set.Name))
	case len(paths) == 0 && published > 0:
		if err := f.download(ctx, set); err != nil {
			return nil, fmt.Errorf("%q is not under %s: %w", pattern, f.Data, err)
		}
		return glob(f.Data, pattern)
	case len(paths) == 0 && !strings.ContainsAny(pattern, "*?[{"):
		path, err := formats.Find(f.Data, pattern) // It knows other spellings, and suggests names.
		return []string{path}, err
	}
	return paths, nil
}

// published returns the benchmark set that a pattern starts with, if any, and
// how many of its instances the pattern names.
func (f *finder) published(pattern string) (set datasets.Set, count int) {
	if f.Catalog == nil {
		f.Catalog = datasets.BuiltIn()
	}
	pattern = cleanPattern(pattern)
	name, _, _ := strings.Cut(pattern, "/")
	set, _ = f.Catalog.Set(name)
	pattern = anyCase(pattern + "{" + strings.Join(endings, ",") + "}")
	for _, file := range set.Files {
		if doublestar.MatchUnvalidated(pattern, path.Join(set.Name, file.Name)) && !notInstance.MatchString(file.Name) {
			count++
		}
	}
	return set, count
}

func (f *finder) download(ctx context.Context, set datasets.Set) error {
	if f.Downloads == nil {
		return fmt.Errorf(`"vrplab data get %s" fetches it`, set.Name)
	}
	_, err := set.Get(ctx, f.Data, f.Downloads)
	return err
}
