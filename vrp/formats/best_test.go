package formats

import (
	"math"
	"os"
	"path/filepath"
	"testing"

	"github.com/vrplab/vrplab/vrp"
)

// folderOf returns a new folder with files of the given paths and contents.
func folderOf(t *testing.T, files map[string]string) string {
	dir := t.TempDir()
	for name, content := range files {
		path := filepath.Join(dir, name)
		_ = os.MkdirAll(filepath.Dir(path), 0o700)
		if err := os.WriteFile(path, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

func TestABestKnownSolutionHoldsOnlyForItsProblem(t *testing.T) {
	dir := folderOf(t, map[string]string{
		"small.vrp": vrplibSample, "SMALL.SOL": "Route #1: 1 2\nCost: 270\nOptimal: True\n",
		"wrong.vrp": vrplibSample, "wrong.sol": "Route #1: 1\nCost: 12\n",
		"alone.vrp": vrplibSample,
	})
	unchanged := func(*vrp.Problem) {}
	for name, c := range map[string]struct {
		file      string
		change    func(*vrp.Problem)
		objective float64
		optimal   bool
	}{
		"as read":           {"small.vrp", unchanged, 27, true},
		"renamed":           {"small.vrp", func(p *vrp.Problem) { p.Name, p.Rule = "a", "b" }, 27, true},
		"rounded otherwise": {"small.vrp", func(p *vrp.Problem) { p.Network.Rounding = vrp.TruncateTenths }, 26.3, false},
		"cut":               {"small.vrp", func(p *vrp.Problem) { *p = *p.First(1) }, 0, false},
		"larger vehicles":   {"small.vrp", func(p *vrp.Problem) { p.Fleet[0].Capacity++ }, 0, false},
		"another objective": {"small.vrp", func(p *vrp.Problem) { p.Objective.Vehicles = 1000 }, 0, false},
		"infeasible":        {"wrong.vrp", unchanged, 0, false},
		"no solution":       {"alone.vrp", unchanged, 0, false},
	} {
		p := mustParse(t, vrplibSample)
		c.change(p)
		best, found, err := BestKnown(filepath.Join(dir, c.file), p)
		if err != nil || found != (c.objective > 0) || math.Abs(best.Objective-c.objective) > 1e-9 || best.Optimal != c.optimal {
			t.Errorf("%s: got %+v, %v, %v", name, best, found, err)
		}
	}
}
