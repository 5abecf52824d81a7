package formats

import (
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// A Best is a best-known solution.
type Best struct {
	Solution vrp.Solution
	// Objective is the checker's. Cost lines are not in one unit, and are never read.
	Objective float64
	// Optimal says that the solution's source has proved it so, for this very problem.
	Optimal bool
}

// BestKnown returns the solution that lies beside an instance's file, as NAME.sol,
// as NAME.opt.tour or in solutions.json, priced under p: the instance with its settings applied.
// There is none if p differs from the instance in more than its rounding, or if
// the solution is infeasible under p.
func BestKnown(instancePath string, p *vrp.Problem) (best Best, found bool, err error) {
	path, listed := beside(instancePath, stem(instancePath)+".sol"), false
	if path == "" {
		path = beside(instancePath, stem(instancePath)+".opt.tour")
	}
	if path == "" {
		path, listed = beside(instancePath, "solutions.json"), true
	}
	if path == "" {
		return Best{}, false, nil
	}
	instance, err := Read(instancePath)
	if err != nil || !sameButForRounding(instance, p) {
		return Best{}, false, err
	}
	f, err := textfile.Read(path)
	if err != nil {
		return Best{}, false, err
	}
	if listed {
		best, found, err = findListed(f, instance)
	} else {
		best.Solution, err = parseSolution(f, instance)
		best.Optimal, found = optimalClaim.MatchString(f.Text), true
	}
	if err != nil || !found {
		return Best{}, false, err
	}
	e := vrp.Check(p, best.Solution)
	if !e.Feasible() {
		return Best{}, false, nil
	}
	best.Objective, best.Optimal = e.Objective, best.Optimal && p.Network.Rounding == instance.Network.Rounding
	return best, true, nil
}

// beside returns the path of a file in the instance's folder, in any letter case
// and perhaps compressed, or "" if there is none.
func beside(instancePath, name string) string {
	dir := filepath.Dir(instancePath)
	entries, _ := os.ReadDir(dir) // A folder that cannot be listed offers no solution.
	for _, entry := range entries {
		if strings.EqualFold(entry.Name(), name) || strings.EqualFold(entry.Name(), name+".gz") {
			return filepath.Join(dir, entry.Name())
		}
	}
	return ""
}

func sameButForRounding(instance, p *vrp.Problem) bool {
	q := *p
	q.Name, q.Class, q.Rule, q.Network.Rounding = instance.Name, instance.Class, instance.Rule, instance.Network.Rounding
	return reflect.DeepEqual(instance, &q)
}

// findListed looks p up in a list of solutions by Lera-Romero et al. (2020), whose
// paths start at the depot, and end at the node after the last customer.
func findListed(f textfile.File, p *vrp.Problem) (best Best, found bool, err error) {
	var list []struct {
		Instance string `json:"instance_name"`
		Routes   []struct{ Path []whole }
		Tags     []string
	}
	if err := decodeJSON(f, &list); err != nil {
		return Best{}, false, err
	}
	for _, entry := range list {
		if !strings.EqualFold(entry.Instance, p.Name) {
			continue
		}
		for k, route := range entry.Routes {
			if len(route.Path) < 2 || route.Path[0] != 0 {
				return Best{}, false, f.Errorf(0, "%s: route %d does not run from the depot to the depot", entry.Instance, k+1)
			}
			best.Solution.Tours = append(best.Solution.Tours, vrp.Tour{Routes: ints(route.Path[1 : len(route.Path)-1])})
		}
		best.Optimal = slices.Contains(entry.Tags, "OPT")
		return best, true, nil
	}
	return Best{}, false, nil
}
