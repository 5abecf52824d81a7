package strictyaml

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vrplab/vrplab/internal/textfile"
)

type budget struct {
	Seconds    float64 `yaml:"seconds"`
	Iterations int     `yaml:"max_iterations"`
}

type spec struct {
	Name    string            `yaml:"name,required"`
	Seed    uint64            `yaml:"seed"`
	Elitist *bool             `yaml:"elitist"`
	Files   []string          `yaml:"files"`
	Budgets map[string]budget `yaml:"budgets"`
	Budget  budget            `yaml:",inline"`
}

func decodeText(text string, into any) error {
	root, err := Parse(textfile.File{Name: "f.yaml", Text: text})
	if err != nil {
		return err
	}
	return root.Decode(into)
}

const written = `---
NAME: no
Seed: 010
elitist: no
files: 1e3
	
Max-Iterations: 1e3
budgets:
  short: &short {seconds: "1.5", max_iterations: 1_000}
  long: {<<: *short, seconds: 60}
---
`

func TestTheTypeDecidesWhatAScalarMeans(t *testing.T) {
	got := spec{Budget: budget{Seconds: 7}}
	if err := decodeText(written, &got); err != nil {
		t.Fatal(err)
	}
	want := spec{
		Name: "no", Seed: 10, Elitist: new(false), Files: []string{"1e3"}, Budget: budget{7, 1000},
		Budgets: map[string]budget{"short": {1.5, 1000}, "long": {60, 1000}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestLocatedKeepsTheLine(t *testing.T) {
	var got struct {
		Seed Located[int] `yaml:"seed"`
	}
	if err := decodeText("# a comment\nseed: 3\n", &got); err != nil || got.Seed.Value != 3 || got.Seed.Line() != 2 {
		t.Errorf("got %v on line %d, %v", got.Seed.Value, got.Seed.Line(), err)
	}
}

func TestErrorsGiveTheLineAndTheCause(t *testing.T) {
	laughs := "a0: &a0 [x, x, x, x, x, x, x, x, x]\n"
	for i := range 12 {
		laughs += fmt.Sprintf("a%d: &a%d [%s]\n", i+1, i+1, strings.Repeat(fmt.Sprintf("*a%d, ", i), 9))
	}
	for text, want := range map[string]string{
		"# nothing\n":                        "f.yaml: the file is empty",
		"seed: 1":                            `f.yaml:1: the key "name" is missing`,
		"name: a\nsede: 1":                   `f.yaml:2: unknown key "sede"; did you mean "seed"?`,
		"name: a\nseed: 1\nSEED: 2":          `f.yaml:3: the key "SEED" is repeated; it is also on line 2`,
		"name: a\nseed:":                     "f.yaml:2: seed: expected a whole number, but found nothing",
		"name: a\nseed: -1":                  `f.yaml:2: seed: "-1" is negative`,
		"name: a\nseed: 1.5":                 `f.yaml:2: seed: "1.5" is not a whole number`,
		"name: a\nseconds: .nan":             `f.yaml:2: seconds: ".nan" is not a number`,
		"name: a\nseconds: 1:30":             `f.yaml:2: seconds: "1:30" is not a number`,
		"name: a\nelitist: maybe":            "f.yaml:2: elitist: \"maybe\" is neither true nor false",
		"name: [a]":                          "f.yaml:1: name: expected text, but found a list",
		"name: a\nbudgets: {a: {seconds:1}}": `f.yaml:2: "seconds:1" needs a space after its colon`,
		"budgets:\n  long: {}\n\tshort: {}":  "f.yaml:3: this line is indented with a tab",
		"name: a\nfiles: [*.txt]":            "f.yaml:2: a value that starts with * or & needs quotes",
		"name: a\nfiles: [*_1]":              "f.yaml:2: *_1 refers to no anchor",
		"name: a\nfiles: [a, b\nseed: 1":     "f.yaml:2: this list lacks a comma or its closing ]",
		"name: a\nfiles: \"C:\\data\"":       "f.yaml:2: a backslash in double quotes",
		"name: a\n---\nname: b":              "f.yaml:2: a second YAML document",
		"name: &a [*a]":                      "nested deeper than the limit",
		"name: " + strings.Repeat("[", 1e5):  "f.yaml:1: exceeded max depth",
		strings.Repeat("1,", maxValues+1):    "limit for YAML of 5000000 values",
		laughs:                               "aliases repeat more than the limit",
	} {
		if err := decodeText(text, new(spec)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got the error %v\nwant one with %q", text, err, want)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add(written)
	f.Fuzz(func(t *testing.T, text string) {
		if err := decodeText(text, new(spec)); err != nil && !strings.HasPrefix(err.Error(), "f.yaml:") {
			t.Errorf("the error %q has no place", err)
		}
	})
}
