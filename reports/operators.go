package reports

import (
	"fmt"
	"math"
	"slices"

	"github.com/vrplab/vrplab/reports/table"
)

// The names under which a genetic run records how its crossover behaves.
const (
	edgesInherited     = "edges_inherited"
	positionsInherited = "positions_inherited"
	childBeatsParents  = "child_beats_parents"
	crossoverSeconds   = "crossover_seconds"
	diversitySeries    = "diversity"
)

// geneticLabels returns the ranked labels that have a crossover, the best first.
func (r *Report) geneticLabels() []int {
	return slices.DeleteFunc(r.ranked(), func(j int) bool { return r.labels[j].measures[edgesInherited].n == 0 })
}

func (r *Report) measure(label int, name string) float64 {
	return r.labels[label].measures[name].value()
}

func (r *Report) operators() *table.Table {
	t := table.New("What each crossover passes on", "label", "excess", edgesInherited, positionsInherited, childBeatsParents, crossoverSeconds)
	for _, s := range r.ranking().Standings {
		share := func(name string) table.Cell { return table.Number(r.measure(s.Label, name), 3) }
		if r.labels[s.Label].measures[edgesInherited].n > 0 && !r.full(t) {
			t.Add(r.labelCell(s.Label), percentCell(s.Relative.Value-1), share(edgesInherited), share(positionsInherited),
				share(childBeatsParents), table.Significant(r.measure(s.Label, crossoverSeconds), 2))
		}
	}
	t.Note("excess is in per cent above the best. Then come the shares of a child's edges and positions that a parent has, " +
		"the share of children better than both parents, and the time for one call.")
	t.Warnings = r.warnings(warnUnranked)
	return t
}

// A trait is a way in which two crossovers may differ.
type trait struct {
	of         func(label int) float64
	more, less string
	write      func(float64) string
	// Two values are alike if they are within both this difference and this ratio.
	difference, ratio float64
}

func (r *Report) traits(finalDiversity map[int]mean) []trait {
	measure := func(name string) func(int) float64 { return func(j int) float64 { return r.measure(j, name) } }
	microseconds := func(s float64) string { return table.Significant(1e6*s, 2).String() + " µs" }
	return []trait{
		{measure(childBeatsParents), "its children beat both parents more often", "its children beat both parents less often", percent, 0.002, 1.2},
		{measure(edgesInherited), "it passes on more edges", "it passes on fewer edges", percent, 0.05, 1},
		{measure(positionsInherited), "it keeps more positions", "it keeps fewer positions", percent, 0.05, 1},
		{func(j int) float64 { return finalDiversity[j].value() }, "its population ends more diverse", "its population ends less diverse",
			func(x float64) string { return table.Significant(x, 2).String() }, 0.02, 1.25},
		{measure(crossoverSeconds), "a call takes longer", "a call is quicker", microseconds, 0, 2},
	}
}

// explanation says how a crossover's result and behaviour differ from the best one's.
func (r *Report) explanation(best, label int, traits []trait) string {
	var differences []string
	for _, t := range traits {
		own, other := t.of(label), t.of(best)
		if math.Abs(own-other) > t.difference && max(own, other) > t.ratio*min(own, other) {
			phrase := t.less
			if own > other {
				phrase = t.more
			}
			differences = append(differences, fmt.Sprintf("%s (%s against %s)", phrase, t.write(own), t.write(other)))
		}
	}
	behaviour := "The two behave much alike."
	if len(differences) > 0 {
		behaviour = "Beside it, " + list(differences) + "."
	}
	p, tested := r.ranking().Pair(best, label)
	switch {
	case !tested:
		return fmt.Sprintf("%s ranks below %s. %s", r.quoted(label), r.quoted(best), behaviour)
	case tie(p):
		return fmt.Sprintf("%s ties with %s. %s", r.quoted(label), r.quoted(best), behaviour)
	case p.Differs() && p.FavoursA:
		return fmt.Sprintf("%s loses to %s by %s (%s). %s", r.quoted(label), r.quoted(best), percent(p.Lead.Value), pValue(p.Adjusted), behaviour)
	}
	return fmt.Sprintf("%s ranks below %s%s. %s %s", r.quoted(label), r.quoted(best), r.doubt(p), behaviour, r.remedy(p))
}
