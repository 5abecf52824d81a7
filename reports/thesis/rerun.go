package thesis

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/results"
)

// Experiments names the stored experiments that make up a rerun.
type Experiments struct{ Insertion, Tabu, Crossovers string }

// Rerun builds every exhibit from stored runs, and judges the thesis's claims by
// them. Each run of the experiments must be done.
func Rerun(store *results.Store, names Experiments) (*Reproduction, error) {
	insertion, err1 := load(store, names.Insertion)
	tabu, err2 := load(store, names.Tabu)
	genetic, err3 := load(store, names.Crossovers)
	if err := errors.Join(err1, err2, err3); err != nil {
		return nil, err
	}
	classes, err := geographies(insertion)
	if err != nil {
		return nil, err
	}
	figure51, err1 := convergence(tabu)
	a, err2 := sampleSolution(insertion)
	b, err3 := tabuRuns(tabu)
	d, err4 := validityOnTestSets(appendixD.printed().rows())
	f, err5 := trainingSet(insertion, classes)
	if err := errors.Join(err1, err2, err3, err4, err5); err != nil {
		return nil, err
	}

	c, sound := crossoverRuns(genetic), testSoundly(genetic)
	tests := crossoverTests(c.sheet).exhibit(notComparable, speedsLost+
		" From the printed values of Appendix C, the same code gives the status “"+string(crossoverTests(appendixC.printed()).compared().status)+"”.")
	reportUnsound(tests)
	tests.attach(sound.attachments()...)
	figure63 := relativePerformance(tests.sheet, notComparable, speedsLost+" The figure from the printed values stands below ours.")
	figure63.attach(attachment{file: "6.3-relative-fitness-printed", figure: relativeFigure(table63.printed(), "fitness")})

	r := &Reproduction{
		subtitle: "Rerun on the thesis's benchmark instances",
		method:   method(insertion, tabu, genetic),
		exhibits: []*exhibit{initialSolutions(insertion), figure51, tests, figure63, a, b, c, d, validityOnBenchmarks(classes), f},
	}
	r.judge(insertion, tabu, sound, b.sheet, c.sheet, d.sheet)
	if insertion.Instances[0].Generated {
		r.disclaim()
	}
	return r, nil
}

func (r *Reproduction) judge(insertion, tabu *experiment, sound soundTests, b, c, d sheet) {
	r.judgements = printedEvidence()
	for i := range r.judgements {
		switch j := &r.judgements[i]; j.claim {
		case pruningSavesWork:
			j.verdict, j.ours = judgePruning(insertion)
		case tabuIsSteady:
			j.verdict, j.ours = judgeTabu(tabu, b)
		case eerIsWorst:
			j.verdict, j.ours = sound.judgeWorst(eer)
			j.ours += " " + standing(c, eer, "worst", slices.Max)
		case pmxIsBest:
			j.verdict, j.ours = sound.judgeBest(pmx)
			j.ours += " " + standing(c, pmx, "best", slices.Min)
		case fewDifferences:
			j.verdict, j.ours = sound.judgeFew()
			j.ours += " " + marked(crossoverTests(c))
		case xieBeniIsBest:
			j.verdict, j.ours = judgeXieBeni(d)
		}
	}
}

func method(experiments ...*experiment) []string {
	var parts []string
	builds := map[string]bool{}
	for _, x := range experiments {
		parts = append(parts, fmt.Sprintf("%s (%d runs, %.1f CPU seconds)", x.Name, len(x.runs), x.runs.meanSeconds()*float64(len(x.runs))))
		for _, e := range x.runs {
			builds[e.Build] = true
		}
	}
	return []string{
		"The thesis gives neither its speeds, nor its road classes, nor its cost weights, so no objective value can be matched. " +
			"Ours come from the problem preset “thesis”. Whatever depends on the instances alone can be matched, and is compared cell by cell.",
		fmt.Sprintf("The figures come from the experiments %s. %s The runs were made by build %s.",
			strings.Join(parts, ", "), printedHours(), strings.Join(slices.Sorted(maps.Keys(builds)), ", ")),
	}
}

// disclaim withdraws every comparison with print, as befits generated instances.
func (r *Reproduction) disclaim() {
	r.generated, r.subtitle = true, "Rerun on generated look-alikes, not on the thesis's instances"
	for _, e := range r.exhibits {
		if e.name != appendixD.name { // Its test sets are the same in any rerun.
			e.status, e.reason, e.paired = notComparable, "The instances are generated look-alikes.", nil
		}
		if e.name == appendixE.name { // Its discrepancies rest on the true coordinates.
			e.discrepancies = nil
		}
	}
}
