package reports

import (
	"maps"
	"slices"

	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp"
)

var costColumns = [...]struct {
	name string
	of   func(vrp.Cost) float64
}{
	{"vehicles", func(c vrp.Cost) float64 { return float64(c.Vehicles) }},
	{"routes", func(c vrp.Cost) float64 { return float64(c.Routes) }},
	{"distance", func(c vrp.Cost) float64 { return c.Distance }},
	{"travel_time", func(c vrp.Cost) float64 { return c.TravelTime }},
	{"waiting", func(c vrp.Cost) float64 { return c.Waiting }},
	{"duration", func(c vrp.Cost) float64 { return c.Duration }},
	{"lateness", func(c vrp.Cost) float64 { return c.Lateness }},
	{"overtime", func(c vrp.Cost) float64 { return c.Overtime }},
	{"fixed_cost", func(c vrp.Cost) float64 { return c.FixedCost }},
	{"orphans", func(c vrp.Cost) float64 { return float64(c.Orphans) }},
}

func (c *cellTotals) addCost(cost vrp.Cost) {
	c.priced++
	for k, column := range costColumns {
		c.costs[k] += column.of(cost)
	}
}

func (r *Report) costs() *table.Table {
	t := table.New("Mean components of the cost, before weighting", "instance", "label", "runs")
	for _, column := range costColumns {
		t.Columns = append(t.Columns, column.name)
	}
	for i, j := range r.planned() {
		if cell := &r.cells[i][j]; cell.priced > 0 && !r.full(t) {
			row := []table.Cell{r.instanceCell(i), r.labelCell(j), table.Int(cell.priced)}
			for _, sum := range cell.costs {
				row = append(row, table.Number(sum/float64(cell.priced), 1))
			}
			t.Add(row...)
		}
	}
	if t.Warnings = r.warnings(); r.hasImports() {
		t.Warn("Imported runs have no cost components, and are left out.")
	}
	return t
}

func (r *Report) measures() *table.Table {
	t := table.New("Recorded measures", "measure", "label", "runs", "mean")
	names := map[string]bool{}
	for _, totals := range r.labels {
		for name := range totals.measures {
			names[name] = true
		}
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		for j, totals := range r.labels {
			if m := totals.measures[name]; m.n > 0 && !r.full(t) {
				t.Add(table.Text(name), r.labelCell(j), table.Int(m.n), table.Significant(m.value(), 4))
			}
		}
	}
	t.Note("Each is the mean over a configuration's runs, on all instances.")
	t.Warnings = r.warnings()
	return t
}
