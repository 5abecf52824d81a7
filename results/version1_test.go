package results

import (
	"math"
	"os"
	"testing"

	"github.com/vrplab/vrplab/analysis/selector"
	"github.com/vrplab/vrplab/vrp"
)

// The dump stands for the files that users have. If this fails, mend the code.
func TestVersion1OpensWhole(t *testing.T) {
	path := fileFrom(t, string(must(os.ReadFile("testdata/version1.sql"))))
	merged := newStore(t)
	equal(t, Merged{Added: 22}, must(merged.Merge(path)))
	wantVersion1(t, merged)
	for _, open := range []func(string) (*Store, error){OpenReadOnly, Open} {
		s := must(open(path))
		wantVersion1(t, s)
		check(s.Close())
	}
	equal(t, 22, count(path, "run_summary"))
}

func wantVersion1(t *testing.T, s *Store) {
	equal(t, []string{"elsewhere", "gone", "tiny"}, must(s.Experiments()))
	equal(t, 40.0, must(s.Entries("elsewhere"))[0].Objective)
	failed := must(s.Entries("gone"))[0]
	equal(t, "false: exit status 1", failed.Error)
	equal(t, Failed, must(s.History(failed.ID))[0].Status)

	tiny := must(s.Experiment("tiny"))
	equal(t, 10, len(tiny.Instances))
	equal(t, 7, len(tiny.Instances[0].SourcePoints))
	equal(t, []GridValue{{"crossover", "pmx"}}, tiny.Labels[1].Grid)
	entries := must(s.Entries("tiny"))
	equal(t, 20, len(entries))
	for _, entry := range entries {
		run := must(s.Run(entry.ID))
		got := vrp.Check(must(s.Problem(run.ProblemID)), run.Solution)
		if !got.Feasible() || math.Abs(got.Objective-run.Objective) > 1e-6 || got.Cost.Routes != run.Cost.Routes || len(run.Trace) == 0 {
			t.Errorf("run %+v checks as %+v", run, got)
		}
	}

	monday := must(s.Cases())[0]
	equal(t, "genetic crossover=pmx", monday.Strategy)
	equal(t, "Café", must(s.Problem(monday.ProblemID)).Nodes[1].Name)
	model := must(selector.Decode(must(s.LatestModel()).Body))
	equal(t, 10, model.Geographies)
	equal(t, 2, len(model.Strategies))
}
