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
	// good is 1 if more is better, −1 if less is, and 0 if either may be the trouble.
	good float64
	// Two values are alike if they are within this difference, or within this ratio.
	difference, ratio float64
}

func (r *Report) traits(finalDiversity map[int]mean) []trait {
	measure := func(name string) func(int) float64 { return func(j int) float64 { return r.measure(j, name) } }
	return []trait{{
		of: measure(childBeatsParents), write: percent, good: 1, difference: 0.002, ratio: 1.2,
		more: "its children beat both parents more often", less: "its children beat both parents less often",
	}, {
		of: measure(edgesInherited), write: percent, good: 1, difference: 0.05,
		more: "it passes on more edges", less: "it passes on fewer edges",
	}, {
		of: measure(positionsInherited), write: percent, good: 1, difference: 0.05,
		more: "it keeps more positions", less: "it keeps fewer positions",
	}, {
		of:    func(j int) float64 { return finalDiversity[j].value() },
		write: func(x float64) string { return table.Number(x, 2).String() }, difference: 0.05, ratio: 1.25,
		more: "its population is slower to converge", less: "its population loses more diversity",
	}, {
		of:    measure(crossoverSeconds),
		write: func(s float64) string { return table.Significant(1e6*s, 2).String() + " µs" }, good: -1, ratio: 2,
		more: "a call takes longer", less: "a call is quicker",
	}}
}

// contrast says what counts against a crossover, and for it, beside the best one.
func contrast(traits []trait, best, label int) string {
	var against, favouring []string
	for _, t := range traits {
		own, other := t.of(label), t.of(best)
		if !(math.Abs(own-other) > t.difference && max(own, other) > t.ratio*min(own, other)) {
			continue
		}
		phrase := t.less
		if own > other {
			phrase = t.more
		}
		if phrase += fmt.Sprintf(" (%s against %s)", t.write(own), t.write(other)); t.good*(own-other) > 0 {
			favouring = append(favouring, phrase)
		} else {
			against = append(against, phrase)
		}
	}
	text := "None of the measures counts against it."
	if len(against) > 0 {
		text = "Against it: " + list(against) + "."
	}
	if len(favouring) > 0 {
		text += " In its favour: " + list(favouring) + "."
	}
	return text
}

// explanation says how a crossover's result and behaviour differ from the best one's.
func (r *Report) explanation(best, label int, traits []trait) string {
	behaviour := contrast(traits, best, label)
	p, tested := r.ranking().Pair(best, label)
	switch {
	case !tested:
		return fmt.Sprintf("%s ranks below %s. %s", r.quoted(label), r.quoted(best), behaviour)
	case tie(p):
		return fmt.Sprintf("%s ties with %s. %s", r.quoted(label), r.quoted(best), behaviour)
	case p.Differs() && p.FavoursA:
		return fmt.Sprintf("%s loses to %s by %s (%s). %s", r.quoted(label), r.quoted(best), percent(p.Lead.Value), pValue(p.Adjusted), behaviour)
	}
	return fmt.Sprintf("%s trails %s by %s%s. %s %s", r.quoted(label), r.quoted(best), percent(p.Lead.Value), r.doubt(p), r.remedy(p), behaviour)
}
