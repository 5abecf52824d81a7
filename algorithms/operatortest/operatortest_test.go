package operatortest_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/algorithms/crossover"
	"github.com/vrplab/vrplab/algorithms/mutation"
	"github.com/vrplab/vrplab/algorithms/operatortest"
	"github.com/vrplab/vrplab/vrp"
)

// A recorder stands in for a test, and keeps its failure.
type recorder struct {
	testing.TB
	failure string
}

func (r *recorder) Helper()                           {}
func (r *recorder) Errorf(format string, args ...any) { r.failure = fmt.Sprintf(format, args...) }

var faults = map[string]func(a []int, p *vrp.Problem) []int{
	"lacks-customer-1":    func([]int, *vrp.Problem) []int { return nil },
	"changes-a-parent":    func(a []int, _ *vrp.Problem) []int { slices.Reverse(a); return a },
	"changes-the-problem": func(a []int, p *vrp.Problem) []int { p.Nodes[1].Demand++; return a },
	"panics":              func(a []int, _ *vrp.Problem) []int { return a[:a[1]] },
	"the-same-seed-gives": func(a []int, _ *vrp.Problem) []int {
		cut := rand.IntN(len(a))
		return slices.Concat(a[cut:], a[:cut])
	},
}

func init() {
	for name, fault := range faults {
		crossover.Register(crossover.Operator{Name: name, Cross: func(a, _ crossover.Parent, p *vrp.Problem, _ *rand.Rand) []int {
			return fault(a.Order, p)
		}})
	}
	mutation.Register(mutation.Operator{Name: "overwrite", Mutate: func(order []int, _ *vrp.Problem, _ *rand.Rand) {
		order[0] = order[len(order)-1]
	}})
}

func TestEachFaultIsNamed(t *testing.T) {
	for name := range faults {
		var r recorder
		operatortest.Crossover(&r, name)
		if want := strings.ReplaceAll(name, "-", " "); !strings.Contains(r.failure, " "+want) {
			t.Errorf("the failure is %q, want one that says %q", r.failure, want)
		}
	}
}

func Example() {
	t := new(recorder) // A test passes its *testing.T.
	operatortest.Mutation(t, "overwrite")
	fmt.Println(strings.Split(t.failure, "\n")[0])
	// Output: mutation overwrite: the child [2 2] is invalid: it holds customer 2 twice
}
