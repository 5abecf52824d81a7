package agent

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/reports/table"
)

// Table sets the network beside the other ways to choose a strategy.
func (t *Training) Table() *table.Table {
	m := t.Model
	result := table.New(fmt.Sprintf("Model %d: %d strategies on %s (geographies: %d), from %s",
		t.Version, len(m.Strategies), plural.Of(m.Instances, "instance"), m.Geographies, strings.Join(m.Sources, " and ")),
		"selector", "relative", "gap_closed", "low", "high", "p")
	result.Warnings = t.Warnings
	none := table.Missing()
	if a := m.Assessment; a != nil {
		baseline := func(name string, mean float64) {
			result.Add(table.Text(name), table.Number(mean, 5), table.Number(a.Closed(mean), 2), none, none, none)
		}
		baseline("single best", a.SingleBest)
		baseline("nearest neighbours", a.Neighbours)
		result.Add(table.Text("network").Strong(), table.Number(a.Network, 5), table.Number(a.Closed(a.Network), 2),
			table.Number(a.ClosedLow, 2), table.Number(a.ClosedHigh, 2), table.PValue(a.P))
		baseline("virtual best", a.VirtualBest)
		result.Note("relative: the chosen strategy's objective ÷ the instance's best, on average. gap_closed: the share of the way "+
			"from the single best to the virtual best, with its 95%% interval. The network and the neighbours are tested in %d folds of whole geographies.", a.Folds)
	} else {
		result.Add(table.Text("single best"), table.Number(slices.Min(m.Mean), 5), none, none, none, none)
	}
	result.Note("%s", t.verdict())
	return result
}

// verdict says how the agent will choose from now on.
func (t *Training) verdict() string {
	if doubt := t.Model.Doubt(); doubt != "" {
		return fmt.Sprintf("The agent will use the single best, %s. The network is not used: %s.", t.Model.SingleBest().Label, doubt)
	}
	return fmt.Sprintf("The agent will use the network, and the single best (%s) for instances far outside the training data.", t.Model.SingleBest().Label)
}

// Changes lists each case's recommendation before and after.
func (l *Lesson) Changes() *table.Table {
	result, changed := table.New("Recommendations", "case", "before", "after", "changed", "best_on_case"), 0
	for _, r := range l.Reviews {
		verdict := table.Text("no")
		if r.Changed {
			verdict = table.Text("yes").Strong()
			changed++
		}
		result.Add(table.Text(r.Case), table.Text(r.Before.Label), table.Text(r.After.Label), verdict, table.Text(r.Best))
	}
	result.Note("%d of %s changed.", changed, plural.Of(len(l.Reviews), "recommendation"))
	return result
}
