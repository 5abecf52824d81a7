package thesis

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/reports/plots"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/results"
)

// The thesis's figures for its tabu search, in per cent: the deviation between
// runs (§5.4), and the bound on the gain over the start (§5.3).
const printedDeviation, printedGain = 3.6, 10

// replications is the number of runs behind each figure of Appendices B and C.
const replications = 4

func objectivesOf(r row) []float64 {
	return each([]string{"run1", "run2", "run3", "run4"}, r.number)
}

// addTabuRow adds a row to Appendix B, whose average is rounded down.
func addTabuRow(b sheet, instance string, objectives []float64, time table.Cell) {
	cells, sum := []table.Cell{table.Text(instance)}, 0.0
	for _, objective := range objectives {
		cells, sum = append(cells, table.Rounded(math.Round(objective), 0)), sum+math.Round(objective)
	}
	b.Add(append(cells, table.Rounded(math.Floor(sum/replications), 0), time)...)
}

// deviations returns, in per cent and averaged over Appendix B's instances, the
// range of the runs and their mean absolute deviation.
func deviations(b sheet) (spread, absolute float64) {
	var spreads, absolutes []float64
	for _, r := range b.rows() {
		objectives := objectivesOf(r)
		middle := mean(objectives)
		spreads = append(spreads, (slices.Max(objectives)-slices.Min(objectives))/middle)
		absolutes = append(absolutes, mean(each(objectives, func(x float64) float64 { return math.Abs(x-middle) / middle })))
	}
	return 100 * mean(spreads), 100 * mean(absolutes)
}

// publishedTabuRuns is Appendix B, with its averages recomputed from the printed runs.
func publishedTabuRuns() *exhibit {
	b := appendixB.blank()
	for _, r := range appendixB.printed().rows() {
		addTabuRow(b, r.key, objectivesOf(r), r.cell("seconds"))
	}
	spread, _ := deviations(b)
	b.Note("The runs and seconds are the printed ones. The average is rounded down.")
	e := b.compared()
	e.paired = []string{"average"}
	e.reason += fmt.Sprintf(" The deviation between runs is %.1f%%; the printed one is %.1f%%.", spread, printedDeviation)
	reportDeviation(e)
	return e
}

// tabuRuns is Appendix B.
func tabuRuns(tabu *experiment) (*exhibit, error) {
	b, printed := appendixB.blank(), appendixB.printed().byKey()
	for _, on := range tabu.runs.byInstance() {
		if len(on) != replications {
			return nil, fmt.Errorf("%s has %d runs on %s, and Appendix B takes %d", tabu.Name, len(on), on.instance(), replications)
		}
		addTabuRow(b, on.instance(), on.objectives(), seconds(on.meanSeconds()))
	}
	b.Note("The average is rounded down. Our seconds are the mean CPU time of a run.")
	e := b.exhibit(notComparable, speedsLost+ratioToPrinted(b, printed, "average"))
	reportDeviation(e)
	return e, nil
}

// ratioToPrinted is a sentence on the scale of our objectives, or empty if no row has a printed twin.
func ratioToPrinted(s sheet, printed map[string]row, column string) string {
	var ratios []float64
	for _, r := range s.rows() {
		if twin, ok := printed[r.key]; ok {
			ratios = append(ratios, r.number(column)/twin.number(column))
		}
	}
	if ratios == nil {
		return ""
	}
	return fmt.Sprintf(" Our %s is from %.2f to %.2f times the printed one, with a median of %.2f.",
		column, slices.Min(ratios), slices.Max(ratios), median(ratios))
}

func reportDeviation(e *exhibit) {
	spread, absolute := deviations(appendixB.printed())
	e.report("The “absolute mean deviation” of %.1f%% is the mean of (max − min) ÷ mean, which is %.2f%% on the printed runs. "+
		"Their true mean absolute deviation is %.2f%%.", printedDeviation, spread, absolute)
}

// convergence is Figure 5.1.
func convergence(tabu *experiment) (*exhibit, error) {
	label := tabu.runs[0].Label
	var panels []plots.Panel
	for _, name := range []string{"c1_2_3", "c2_2_3", "rc1_2_8", "rc2_2_8"} {
		instance, run, err := tabu.pick(name, label)
		if err != nil {
			return nil, err
		}
		curve := plots.Curve{Label: label}
		for _, p := range run.Trace {
			curve.X, curve.Y, curve.Current = append(curve.X, float64(p.Iteration)), append(curve.Y, p.Best), append(curve.Current, p.Current)
		}
		panels = append(panels, plots.Panel{Title: strings.ToLower(instance.Name), Curves: []plots.Curve{curve}})
	}
	figure := plots.Convergence(plots.NewPalette(label), "iteration", panels...)
	figure.Caption = "The first run on each instance. The thick line is the incumbent, and the thin one is each iteration's own solution. " +
		"Values far above the rest, such as a start, are cut off."
	e := &exhibit{name: "Figure 5.1", subject: "Convergence of the tabu search", status: notComparable,
		reason: speedsLost + " The values behind the printed graphs are lost too."}
	e.attach(attachment{file: "5.1-tabu-convergence", figure: figure})
	return e, nil
}

func judgeTabu(tabu *experiment, b sheet) (verdict, string) {
	spread, _ := deviations(b)
	gains := each(tabu.runs, func(e results.Entry) float64 { return 100 * (1 - e.Objective/e.Measures["start_objective"]) })
	large := count(gains, func(gain float64) bool { return gain >= printedGain })
	return both(spread <= printedDeviation, large == 0), fmt.Sprintf(
		"The deviation between runs is %.1f%%. The gain on the start has a median of %.1f%% and a maximum of %.1f%%, and is %d%% or more in %d of %d runs.",
		spread, median(gains), slices.Max(gains), printedGain, large, len(gains))
}
