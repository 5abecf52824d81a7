package configs

import (
	"reflect"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/strictyaml"
	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
)

// A ProblemGrid is problem settings, some of which may take several values.
type ProblemGrid struct {
	Problem `yaml:",inline"`
	Grid    Variants `yaml:"grid" help:"Values to try for some settings, in every combination"`
}

// Variants holds, for each problem setting that a grid varies, its values.
type Variants [][]Variant

// A Variant is one value of a problem setting.
type Variant struct {
	Name, Text string
	only       Problem
}

// With returns the settings, with the values of some variants in place of their own.
func (s Problem) With(variants ...Variant) Problem {
	for _, variant := range variants {
		s = variant.only.over(s)
	}
	return s
}

// ParseProblem reads problem settings as a command line gives them: nothing, a
// preset's name, or a mapping such as "{preset: thesis, max_lateness: 15}".
func ParseProblem(text string) (Problem, error) {
	if !strings.Contains(text, ":") {
		_, err := findPreset(text)
		return Problem{Preset: text}, err
	}
	root, err := strictyaml.Parse(textfile.File{Name: "--problem", Text: text})
	if err != nil {
		return Problem{}, err
	}
	var s Problem
	if err := root.Decode(&s); err != nil {
		return s, err
	}
	return s, checkValue(&s, root)
}

// UnmarshalNode also reads a bare name as a preset.
func (g *ProblemGrid) UnmarshalNode(n strictyaml.Node) error {
	if n.IsList() {
		return n.Errorf("a problem is a preset's name, or settings; for several presets, write {grid: {preset: [a, b]}}")
	}
	if !n.IsMapping() {
		if err := n.Decode(&g.Preset); err != nil {
			return err
		}
		_, err := findPreset(g.Preset)
		return err
	}
	type keys ProblemGrid
	if err := n.Decode((*keys)(g)); err != nil {
		return err
	}
	for _, axis := range g.Grid {
		if twice := n.Get(axis[0].Name); twice.Given() {
			return twice.Errorf("%s is both set here and under grid; keep one", axis[0].Name)
		}
	}
	return nil
}

// UnmarshalNode reads a mapping from problem settings to lists of values.
func (v *Variants) UnmarshalNode(n strictyaml.Node) (err error) {
	*v, err = readAxes[[]Variant](n, readVariant)
	return err
}

func readVariant(pair strictyaml.Pair, item strictyaml.Node) (Variant, error) {
	variant := Variant{Name: pair.Name}
	keys := keysOf(reflect.TypeFor[Problem]())
	at := slices.IndexFunc(keys, func(k key) bool { return k.name == pair.Name })
	if at < 0 {
		var names []string
		for _, k := range keys {
			names = append(names, k.name)
		}
		return variant, pair.Key.At(suggest.Unknown("problem setting", pair.Name, names))
	}
	field := reflect.ValueOf(&variant.only).Elem().FieldByIndex(keys[at].index)
	if err := item.Decode(field.Addr().Interface()); err != nil {
		return variant, err
	}
	variant.Text = inline(field.Interface())
	return variant, keys[at].check(field, item)
}
