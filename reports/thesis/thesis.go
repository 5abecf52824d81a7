// Package thesis reproduces the tables and figures of J. W. Joubert's thesis on
// an intelligent routing agent (University of Pretoria), and judges its claims.
//
// Published works from the printed raw figures alone, and Rerun from stored runs.
// Both derive their tables with the same code, and every status and verdict
// comes from a comparison that is made then.
package thesis

import (
	"fmt"
	"slices"

	"github.com/vrplab/vrplab/reports/table"
)

// A Reproduction is the thesis's exhibits as we obtain them, and its claims as we judge them.
type Reproduction struct {
	subtitle string
	// method holds paragraphs on where the figures come from.
	method     []string
	generated  bool
	exhibits   []*exhibit
	judgements []judgement
}

// Published recomputes all that the thesis derives from its own printed figures.
func Published() *Reproduction {
	tests := crossoverTests(appendixC.printed()).compared()
	tests.paired = []string{"relative", "t", "mark"}
	tests.sheet.Note("The values are the printed ones of Appendix C. Sound tests need the single runs, which were not printed.")
	reportUnsound(tests)

	c, e, f := transcribed(appendixC), transcribed(appendixE), transcribed(appendixF)
	reportSorted(c)
	reportIndex(e)
	reportUnit(f)
	return &Reproduction{
		subtitle: "Recomputed from the printed figures",
		method: []string{
			"Whatever the thesis derives from its own results is recomputed here from the printed raw figures. " +
				"No algorithm was run: “vrplab reproduce”, without --published, reruns them all.",
			printedHours(),
		},
		exhibits: []*exhibit{
			transcribed(table45), tests,
			relativePerformance(tests.sheet, redrawn, "It is drawn from the recomputed relative values of Table 6.3."),
			publishedTabuRuns(), c, transcribed(appendixD), e, f,
		},
		judgements: printedEvidence(),
	}
}

func transcribed(l layout) *exhibit {
	e := l.printed().exhibit(asPrinted, "It holds raw results, which only a rerun can check.")
	e.paired = nil
	return e
}

// printedHours adds up the printed run times.
func printedHours() string {
	hours := func(l layout) float64 {
		rows := l.printed().rows()
		return mean(column(rows, "seconds")) * float64(len(rows)) * replications / 3600
	}
	return fmt.Sprintf("The printed run times add up to %.0f hours for the tabu search, and %.0f for the genetic algorithm.", hours(appendixB), hours(appendixC))
}

// printedEvidence returns the claims, not yet judged, with what the printed figures say of each.
func printedEvidence() []judgement {
	c := appendixC.printed()
	spread, _ := deviations(appendixB.printed())
	return []judgement{
		{claim: pruningSavesWork, verdict: untested, printed: "It is argued from one example of seven nodes, with a saving of 22%, and not measured."},
		{claim: tabuIsSteady, verdict: untested, printed: fmt.Sprintf("The deviation between runs is %.1f%%. The starts are not printed.", spread)},
		{claim: eerIsWorst, verdict: untested, printed: standing(c, eer, "worst", slices.Max)},
		{claim: pmxIsBest, verdict: untested, printed: standing(c, pmx, "best", slices.Min)},
		{claim: fewDifferences, verdict: untested, printed: marked(crossoverTests(c))},
		{claim: xieBeniIsBest, verdict: untested, printed: ranking(appendixD.printed()) + " The chapter that argues this is lost."},
	}
}

// Summary returns the status of each exhibit, and then the verdict on each claim.
func (r *Reproduction) Summary() *table.Table {
	t := table.New("Reproduction of the thesis", "item", "outcome")
	for _, e := range r.exhibits {
		t.Add(table.Text(e.name+": "+e.subject), table.Text(string(e.status)))
	}
	for _, j := range r.judgements {
		t.Add(table.Text("Claim: "+j.statement), table.Text(string(j.verdict)))
	}
	for _, e := range r.exhibits {
		if e.status == differing {
			t.Note("%s: %s", e.name, e.reason)
			for _, text := range e.discrepancies {
				t.Note("%s: %s", e.name, text)
			}
		}
	}
	return r.labelled(t)
}
