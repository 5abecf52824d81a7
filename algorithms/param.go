package algorithms

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
)

// A Kind is the type of a parameter.
type Kind string

// The kinds of parameter. Text and List may be limited to Param.Choices.
const (
	KindInt   Kind = "int"
	KindFloat Kind = "float"
	KindBool  Kind = "bool"
	KindText  Kind = "text"
	KindList  Kind = "list"
)

// A Param declares a parameter. Validation, "list", the JSON Schema and the
// reference all come from it. Build one with Int, Count, Float, Bool, Choice, Text or List.
type Param struct {
	Name     string
	Help     string
	Kind     Kind
	Default  Value
	Min, Max float64
	Choices  []string
	// Applies, if set, reports from the parameters declared before this one
	// whether it has any effect. One that has none is left out of the run's
	// parameters, and so of its identity.
	Applies func(Values) bool

	tunable tunable
	added   bool
}

// Added marks a parameter that a released algorithm or operator did not have at
// first. At its default it is left out of a run's stored parameters, so runs that
// were stored without it keep their identity. That default must never change.
func (p Param) Added() Param {
	p.added = true
	return p
}

// Int declares a whole number from low to high.
func Int(name string, byDefault, low, high int, help string) Param {
	return Param{Name: name, Help: help, Kind: KindInt, Default: number(KindInt, float64(byDefault)), Min: float64(low), Max: float64(high)}
}

// Count declares how many iterations an algorithm makes, under its own name for
// them, such as "generations"; Run.Limit reads it. A count that is stated always
// holds. At its default of 0 the budget decides or, if there is none, usual.
// Values.Int knows no budget, so it reads that 0 as usual. An operator declares an Int.
func Count(name string, usual int, help string) Param {
	p := Int(name, 0, 0, math.MaxInt32, fmt.Sprintf("%s At 0: as many as the budget allows, or %d with no budget.", help, usual))
	p.Default.usual = usual
	return p
}

// Float declares a number from low to high.
func Float(name string, byDefault, low, high float64, help string) Param {
	return Param{Name: name, Help: help, Kind: KindFloat, Default: number(KindFloat, byDefault), Min: low, Max: high}
}

// Bool declares a switch.
func Bool(name string, byDefault bool, help string) Param {
	return Param{Name: name, Help: help, Kind: KindBool, Default: truth(byDefault)}
}

// Choice declares one of some names.
func Choice(name, byDefault string, choices []string, help string) Param {
	return Param{Name: name, Help: help, Kind: KindText, Default: Value{kind: KindText, text: byDefault}, Choices: choices}
}

// Text declares any text.
func Text(name, byDefault, help string) Param { return Choice(name, byDefault, nil, help) }

// List declares a list of names from choices or, if choices is nil, of any texts.
func List(name string, byDefault, choices []string, help string) Param {
	return Param{Name: name, Help: help, Kind: KindList, Default: Value{kind: KindList, list: byDefault}, Choices: choices}
}

func (p Param) parse(s Setting) (Value, error) {
	if s.List != nil && p.Kind != KindList {
		return Value{}, fmt.Errorf("%s takes one value, not a list; to try several, put them under grid", p.Name)
	}
	switch p.Kind {
	case KindInt, KindFloat:
		return p.parseNumber(s.Text)
	case KindBool:
		switch strings.ToLower(s.Text) {
		case "true", "yes", "on":
			return truth(true), nil
		case "false", "no", "off":
			return truth(false), nil
		}
		return Value{}, fmt.Errorf("%s is %q; it must be true or false", p.Name, s.Text)
	case KindList:
		return p.parseList(s)
	default:
		text, err := p.choose(s.Text)
		return Value{kind: KindText, text: text}, err
	}
}

func (p Param) parseNumber(text string) (Value, error) {
	x, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil || math.IsNaN(x) || math.IsInf(x, 0):
		return Value{}, fmt.Errorf("%s is %q; it must be a number", p.Name, text)
	case p.Kind == KindInt && textfile.Ambiguity(text) != nil:
		return Value{}, fmt.Errorf("%s: %w", p.Name, textfile.Ambiguity(text))
	case p.Kind == KindInt && x != math.Trunc(x):
		return Value{}, fmt.Errorf("%s is %s; it must be a whole number", p.Name, text)
	case x < p.Min || x > p.Max:
		return Value{}, fmt.Errorf("%s is %s; it must be from %s to %s", p.Name, text, number(p.Kind, p.Min), number(p.Kind, p.Max))
	}
	value := number(p.Kind, x)
	value.usual = p.Default.usual
	return value, nil
}

// parseList also reads a list that is written as one text, with commas.
func (p Param) parseList(s Setting) (Value, error) {
	items := slices.Clone(s.List)
	if items == nil && s.Text != "" {
		for item := range strings.SplitSeq(s.Text, ",") {
			items = append(items, strings.TrimSpace(item))
		}
	}
	for i, item := range items {
		var err error
		if items[i], err = p.choose(item); err != nil {
			return Value{}, err
		}
	}
	return Value{kind: KindList, list: items}, nil
}

func (p Param) choose(text string) (string, error) {
	if p.Choices == nil {
		return text, nil
	}
	for _, choice := range p.Choices {
		if strings.EqualFold(choice, text) {
			return choice, nil
		}
	}
	return "", suggest.Unknown(p.Name, text, p.Choices)
}
