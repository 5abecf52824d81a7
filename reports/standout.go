package reports

import (
	"slices"

	"github.com/vrplab/vrplab/analysis/standout"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/results"
)

// ThesisTest returns the thesis's Table 6.3 for this experiment: its t-test of
// each configuration's best objective and mean time, instance by instance.
func (r *Report) ThesisTest() (*table.Table, error) {
	t := table.New("The thesis's t-test", "instance", "measure", "label", "value", "relative", "t", "mark")
	omitted := r.omittedLabel()
	for i := range r.Matrix {
		done := r.labelsWhere(func(j int) bool { return r.Matrix[i][j].N > 0 })
		timed := r.labelsWhere(func(j int) bool { return r.cells[i][j].seconds.n > 0 })
		add := func(measure string, labels []int, value func(label int) float64, cell func(float64) table.Cell) {
			for k, result := range standout.Test(mapped(labels, value), slices.Index(labels, omitted)) {
				t.Add(r.instanceCell(i), table.Text(measure), r.labelCell(labels[k]), cell(value(labels[k])),
					table.Number(result.Relative, 3), table.Number(result.T, 3), table.Text(result.Mark))
			}
		}
		add("fitness", done, func(j int) float64 { return r.Matrix[i][j].Min }, objective)
		add("time", timed, func(j int) float64 { return r.cells[i][j].seconds.value() }, seconds)
	}
	t.Warnings = r.warnings()
	if n := len(r.labels); n < 4 {
		t.Warn("With fewer than four configurations, this test can mark none. See %s.", command("welch"))
	} else {
		t.Warn("%s For a sound test, see %s.", standout.Caveat(n), command("welch"))
	}
	if omitted >= 0 {
		t.Notes = standout.Legend(r.quoted(omitted))
	}
	return t, nil
}

// omittedLabel is the one that the second test leaves out: EER, as in the thesis,
// or else the last in the ranking. It is −1 if there are no results.
func (r *Report) omittedLabel() int {
	eer := slices.IndexFunc(r.Experiment.Labels, func(l results.Label) bool {
		return l.Name == "eer" || slices.Contains(l.Grid, results.GridValue{Name: "crossover", Value: "eer"})
	})
	if ranked := r.ranked(); eer < 0 && len(ranked) > 0 {
		return ranked[len(ranked)-1]
	}
	return eer
}
