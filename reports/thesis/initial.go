package thesis

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/reports/plots"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/results"
	"github.com/vrplab/vrplab/vrp"
)

// The labels in the insertion experiment.
const (
	pruned   = "pruned"
	unpruned = "unpruned"
)

// initialSolutions is Table 4.5. The heuristic is deterministic, so replications only serve to time it.
func initialSolutions(insertion *experiment) *exhibit {
	s := table45.blank()
	for _, on := range insertion.runs.labelled(pruned).byInstance() {
		cost := on[0].Cost
		s.Add(table.Text(on.instance()), table.Int(cost.Vehicles), table.Int(cost.Routes), seconds(on.meanSeconds()), table.Int(cost.Orphans))
	}
	s.Note("Our seconds are the mean CPU time of a run.")
	ours, printed := s.rows(), s.printed().rows()
	return s.exhibit(notComparable, fmt.Sprintf(
		"%s A solution of ours has on average %.1f tours, %.1f routes and %.1f orphans; a printed one has %.1f, %.1f and %.1f.", speedsLost,
		mean(column(ours, "tours")), mean(column(ours, "routes")), mean(column(ours, "orphans")),
		mean(column(printed, "tours")), mean(column(printed, "routes")), mean(column(printed, "orphans"))))
}

// sampleSolution is Appendix A.
func sampleSolution(insertion *experiment) (*exhibit, error) {
	const sample = "r2_2_3"
	instance, run, err := insertion.pick(sample, pruned)
	if err != nil {
		return nil, err
	}
	p, err := insertion.store.Problem(run.ProblemID)
	if err != nil {
		return nil, err
	}
	name, evaluation := strings.ToLower(instance.Name), vrp.Check(p, run.Solution)
	printed := table45.printed().byKey()[sample]
	e := &exhibit{name: "Appendix A", subject: "A sample initial solution", status: notComparable, reason: fmt.Sprintf(
		"%s Ours has %d tours and %d routes on %s; the printed one has %s and %s.", speedsLost,
		run.Cost.Vehicles, run.Cost.Routes, name, printed.text("tours"), printed.text("routes"))}
	e.attach(
		attachment{file: "A-initial-solution", listing: listing(name, p, run.Solution, evaluation.Orphans)},
		attachment{file: "A-initial-solution", figure: plots.RouteMap(p, evaluation)})
	return e, nil
}

func listing(name string, p *vrp.Problem, s vrp.Solution, orphans []int) string {
	var b strings.Builder
	fmt.Fprintf(&b, "Output for the data set: %s\n", name)
	for i, tour := range s.Tours {
		fmt.Fprintf(&b, "Tour: %d, v-type: %d, v-cap: %v\n", i+1, tour.Vehicle+1, p.Fleet[tour.Vehicle].Capacity)
		for _, route := range tour.Routes {
			fmt.Fprintln(&b, strings.Join(each(route, strconv.Itoa), "-"))
		}
	}
	fmt.Fprintln(&b, "Orphans:", strings.Join(each(orphans, strconv.Itoa), "-"))
	return b.String()
}

func judgePruning(insertion *experiment) (verdict, string) {
	const evaluated = "insertions_evaluated"
	with, without := insertion.runs.labelled(pruned), insertion.runs.labelled(unpruned)
	saved := func(a, b float64) float64 { return 100 * (1 - a/b) }
	work, time := saved(with.meanMeasure(evaluated), without.meanMeasure(evaluated)), saved(with.meanSeconds(), without.meanSeconds())
	shares := each(insertion.runs.byInstance(), func(on runs) float64 {
		return saved(on.labelled(pruned).meanMeasure(evaluated), on.labelled(unpruned).meanMeasure(evaluated))
	})
	evidence := fmt.Sprintf("Pruning saves %.1f%% of the insertions evaluated (from %.1f%% to %.1f%% by instance), and %.1f%% of the CPU time.",
		work, slices.Min(shares), slices.Max(shares), time)
	if !slices.EqualFunc(with, without, func(a, b results.Entry) bool { return a.Objective == b.Objective }) {
		return fails, evidence + " But it changes some objectives."
	}
	return both(work > 0, time > 0), evidence + " It changes no objective."
}
