package reports

import (
	"math"

	"github.com/vrplab/vrplab/analysis/compare"
	"github.com/vrplab/vrplab/analysis/stats"
	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/reports/table"
)

// A Kind is a table that can be made of any experiment.
type Kind struct {
	Name, Help string
	Build      func(*Report) (*table.Table, error)

	// quick says whether a report can afford the table. Nil means always.
	quick func(*Report) bool
}

// Kinds returns the built-in tables.
func Kinds() []Kind {
	kind := func(name, help string, build func(*Report) *table.Table, quick func(*Report) bool) Kind {
		return Kind{name, help, func(r *Report) (*table.Table, error) { return build(r), nil }, quick}
	}
	return []Kind{
		kind("summary", "each configuration's objective on each instance", (*Report).summary, nil),
		kind("relative", "each mean divided by its instance's best mean", (*Report).relative, nil),
		kind("ranking", "the configurations in order, each tested against the leader", (*Report).standings, nil),
		kind("gap", "the gap to the best known, on each instance", (*Report).gaps, nil),
		kind("gap-by-set", "the mean gap to the best known, for each set and size", (*Report).gapsBySet, nil),
		kind("pairwise", "Wilcoxon's test of every pair, across instances", (*Report).pairwise, fewLabels),
		kind("friedman", "Friedman's test, and the mean ranks", (*Report).friedman, nil),
		kind("welch", "Welch's t-test of every pair, on each instance", (*Report).welch, fewLabels),
		kind("tests", "Mann-Whitney, paired t, Wilcoxon, A12 and bootstrap, on each instance", (*Report).tests, fewResamples),
		kind("effects", "the effect of each parameter in a grid", (*Report).effects, nil),
		kind("operators", "what each crossover passes on, and what it costs", (*Report).operators, nil),
		kind("costs", "the components of the objective", (*Report).costs, nil),
		kind("measures", "whatever else the runs recorded", (*Report).measures, nil),
		kind("failures", "the runs that failed or are infeasible", (*Report).failed, nil),
	}
}

func fewLabels(r *Report) bool { return len(r.labels) <= compare.MostLabelsPaired }

// fewResamples bounds the bootstrap, which resamples each run once for each rival.
func fewResamples(r *Report) bool { return r.runs()*(len(r.labels)-1) <= 15_000 }

// Table returns the table of one of the Kinds.
func (r *Report) Table(name string) (*table.Table, error) {
	kind, err := FindKind(Kinds(), name)
	if err != nil {
		return nil, err
	}
	return kind.Build(r)
}

// FindKind returns the kind with a name, or an error that suggests one.
func FindKind(kinds []Kind, name string) (Kind, error) {
	for _, kind := range kinds {
		if kind.Name == name {
			return kind, nil
		}
	}
	return Kind{}, suggest.Unknown("table", name, mapped(kinds, func(k Kind) string { return k.Name }))
}

// limited returns a view of the report whose long tables stop soon after so many rows.
func (r *Report) limited(rows int) *Report {
	view := *r
	view.mostRows = rows
	return &view
}

func (r *Report) full(t *table.Table) bool { return len(t.Rows) > r.mostRows }

// The cells that several tables share.

func (r *Report) instanceCell(i int) table.Cell { return table.Text(r.instance(i)) }
func (r *Report) labelCell(j int) table.Cell    { return table.Text(r.label(j)) }

func objective(x float64) table.Cell {
	if math.Abs(x) < 10 && x != 0 {
		return table.Significant(x, 4)
	}
	return table.Number(x, 2)
}

func seconds(x float64) table.Cell {
	if x < 0.001 {
		return table.Significant(x, 1)
	}
	return table.Number(x, 3)
}

func percentCell(share float64) table.Cell { return table.Number(100*share, 2) }

func when(exists bool, c table.Cell) table.Cell {
	if !exists {
		return table.Missing()
	}
	return c
}

func strongIf(best bool, c table.Cell) table.Cell {
	if best {
		return c.Strong()
	}
	return c
}

// pCell shows a test's p-value, or an adjustment of it, if there is a test.
func pCell(test stats.Test, p float64) table.Cell { return when(test.Warning == "", table.PValue(p)) }

// decisionCell is pCell, in bold if the difference counts.
func decisionCell(test stats.Test, adjusted float64) table.Cell {
	return strongIf(adjusted <= compare.Alpha, pCell(test, adjusted))
}
