//go:build unix

package command

import (
	"slices"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/algorithms"
)

func TestValuesStayOneArgumentEach(t *testing.T) {
	const odd = `a b; $(c) "{seed}"`
	_, values, err := resolve([]string{"solver", "--mode={mode}", "{{seed}}", "{ print }", "{seed}", "{solution}"}, algorithms.Setting{Name: "mode", Text: odd})
	if err != nil {
		t.Fatal(err)
	}
	got, err := arguments(&algorithms.Run{Params: values, Seed: 5}, files{solution: "out"})
	if want := []string{"solver", "--mode=" + odd, "{seed}", "{ print }", "5", "out"}; err != nil || !slices.Equal(got, want) {
		t.Errorf("got %q, %v; want %q", got, err, want)
	}
	if got, want := Describe(values), `solver "--mode=a b; $(c) \"{seed}\"" {seed} "{ print }" {seed} {solution}`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestMistakesAreFoundBeforeAnythingRuns(t *testing.T) {
	for _, c := range []struct{ run, param, want string }{
		{"", "grace", "run must list a program"},
		{"solver {instance}", "grace", "with {solution}"},
		{"solver {solutoin}", "grace", `did you mean "solution"?`},
		{"solver {solution}", "grase", `"grase" has no effect`},
		{"solver {solution} {seed}", "seed", "another name"},
	} {
		_, _, err := resolve(strings.Fields(c.run), algorithms.Setting{Name: c.param, Text: "1"})
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%+v: the error is %v", c, err)
		}
	}
}
