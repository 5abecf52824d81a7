package reports

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/results"
)

var (
	two   = []string{"a", "b"}
	three = []string{"a", "b", "c"}
)

// situations pairs experiments with patterns that their finding and warnings must match.
var situations = map[string]struct {
	fixture
	finding, warnings string
}{
	"clear": {fixture{instances: 8, replications: 3, labels: two, shape: apart(50, 1)},
		`^“a” is better than “b”, by 5.0% on average \(95% interval .*\), with the lower mean on 8 of 8 instances\. .*\(p = 0.0078\)\.$`, `^$`},
	"the last is best": {fixture{instances: 12, replications: 2, labels: three, shape: apart(-50, 1)},
		`^“c” is the best of 3 configurations\. It beats the runner-up, “b”, by 5.6% .*p ≤ 0.0015`, `^$`},
	"one instance":  {fixture{instances: 1, replications: 5, labels: two, shape: apart(50, 10)}, `^“a” is better than “b”, by .*on this one instance\.$`, `^$`},
	"few instances": {fixture{instances: 3, replications: 4, labels: three, shape: apart(50, 10)}, `^“a” is the best .* on these 3 instances`, `^$`},
	"alike":         {fixture{instances: 3, replications: 4, labels: two, shape: apart(0, 50)}, `^The data cannot tell .*could be chance.* about \d+ more replications`, `^$`},
	"two ahead": {fixture{instances: 20, replications: 2, labels: three, shape: func(c coordinates, run *results.Run) {
		run.Objective += 20*c.noise + 100*float64(c.label/2)
	}}, `^The data cannot tell .* is better than “c”, by`, `^$`},
	"ties":            {fixture{instances: 8, replications: 2, labels: three}, `^“a”, “b” and “c” tie: [^.]*\.$`, `^$`},
	"one label":       {fixture{instances: 1, replications: 2, labels: two[:1]}, `nothing to compare “a” with.*1000.00, over 2 runs`, `^$`},
	"one replication": {fixture{instances: 2, replications: 1, labels: two, shape: apart(50, 0)}, `^The data cannot tell .*allows no test`, `only one replication in 4 of 4`},
	"zero variance":   {fixture{instances: 2, replications: 3, labels: two, shape: apart(50, 0)}, `^“a” leads “b” by 5.0% .*do not vary.*more instances`, `^$`},
	"one wild instance": {fixture{instances: 20, replications: 1, labels: two, shape: func(c coordinates, run *results.Run) {
		if apart(10, 1)(c, run); c.instance == 0 && c.label == 0 {
			run.Objective *= 3
		}
	}}, `^“a” is better than “b”, by rank, .*19 of 20 instances, though it is 8.9% worse on average`, `one replication`},
	"zero objectives": {fixture{instances: 2, replications: 2, labels: two, shape: func(c coordinates, run *results.Run) { run.Objective = float64(c.label) }},
		`cannot be ranked`, `zero or negative on c1_2_1 and c1_2_2`},
	"all zero": {fixture{instances: 2, replications: 2, labels: two, shape: func(_ coordinates, run *results.Run) { run.Objective = 0 }}, `tie`, `zero or negative`},
	"nothing yet": {fixture{instances: 2, replications: 2, labels: two, shape: func(_ coordinates, run *results.Run) { run.Status = results.Missing }},
		`^No run has a result`, `missing 8 of 8 runs`},
	"the leader fails": {fixture{instances: 8, replications: 2, labels: two, shape: func(c coordinates, run *results.Run) {
		if apart(50, 1)(c, run); c.instance == 2 && c.label == 0 {
			run.Status, run.Error = results.Failed, "panic: no\n\nstack"
		}
	}}, `7 of 7 instances.*leaves out 2 failed runs of “a”`, `2 of 32 runs failed.*flatter “a”.*leaves out 1 of 8 instances.*c1_2_3`},
	"one label always fails": {fixture{instances: 8, replications: 2, labels: three, shape: func(c coordinates, run *results.Run) {
		if apart(50, 1)(c, run); c.label == 0 {
			run.Status = results.Infeasible
		}
	}}, `^“b” is better than “c”`, `ranking leaves out “a”`},
	"budgets and builds": {fixture{instances: 1, replications: 2, labels: two, shape: func(c coordinates, run *results.Run) {
		run.Budget.Seconds, run.Build = float64(1+c.label), two[c.label]
	}}, `tie`, `unequal: on c1_2_1, “a” has 1 s and “b” has 2 s.*from 2 builds`},
	"a budget for each instance": {fixture{instances: 2, replications: 2, labels: two, shape: func(c coordinates, run *results.Run) {
		run.Budget.Seconds = float64(1 + c.instance)
	}}, `tie`, `^$`},
	"effort": {fixture{instances: 1, replications: 2, labels: two, shape: func(c coordinates, run *results.Run) { run.Wall <<= 3 * c.label }},
		`tie`, `effort is unequal: a run of “b” takes 8.000 s`},
}

var notANumber = regexp.MustCompile(`NaN|[-+]Inf\b|%!`)

func TestSituations(t *testing.T) {
	for name, s := range situations {
		t.Run(name, func(t *testing.T) {
			r := s.load(t)
			matches(t, r.Finding(), s.finding)
			matches(t, strings.Join(r.allWarnings(), " "), s.warnings)
			var all strings.Builder
			all.Write(must(os.ReadFile(must(r.Write(t.TempDir())))))
			for _, kind := range Kinds() {
				if err := must(kind.Build(r)).Print(&all, &all, "json"); err != nil {
					t.Fatal(err)
				}
			}
			if at := notANumber.FindStringIndex(all.String()); at != nil {
				t.Errorf("the output has %q", all.String()[max(0, at[0]-200):at[1]])
			}
		})
	}
}

func matches(t *testing.T, text, pattern string) {
	t.Helper()
	if !regexp.MustCompile(pattern).MatchString(text) {
		t.Errorf("%.3000s\ndoes not match\n%s", text, pattern)
	}
}
