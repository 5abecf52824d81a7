package thesis

// A claim is one of the thesis's conclusions, with the rule by which a rerun judges it.
type claim struct{ statement, rule string }

// A judgement is a claim with its verdict, and the evidence from our runs and from print.
type judgement struct {
	claim
	verdict       verdict
	ours, printed string
}

type verdict string

const (
	holds     verdict = "holds"
	partly    verdict = "holds in part"
	undecided verdict = "undecided"
	fails     verdict = "does not hold"
	untested  verdict = "needs a rerun"
)

// both is the verdict on a claim with two conditions.
func both(a, b bool) verdict {
	switch {
	case a && b:
		return holds
	case a || b:
		return partly
	}
	return fails
}

var (
	pruningSavesWork = claim{
		"Compatibility pruning saves work",
		"It holds if pruning evaluates fewer insertions in all, and takes significantly less CPU time (Wilcoxon's test " +
			"across the instances). It holds in part if only one of these is so. It does not hold if pruning changes any objective."}
	tabuIsSteady = claim{
		"The tabu search is consistent between runs, and gains under 10% on its start",
		"It holds if the mean of (max − min) ÷ mean over the instances is at most the thesis's own 3.6%, and no " +
			"run ends 10% or more below its best initial solution. It holds in part if only one of these is so."}
	eerIsWorst = claim{
		"EER is the worst crossover",
		"It holds if EER is significantly worse than each of the others in the paired test. It does not " +
			"hold if EER is significantly better than any. Otherwise it is undecided."}
	pmxIsBest = claim{
		"PMX is the best crossover",
		"It holds if PMX is significantly better than each of the others in the paired test. It does not " +
			"hold if PMX is significantly worse than any. Otherwise it is undecided."}
	fewDifferences = claim{
		"Few differences between crossovers are significant",
		"It holds if under a quarter of the pairs differ significantly, both instance by instance (Welch's test) and over " +
			"all runs (the paired test). It holds in part if only one of these is so."}
	xieBeniIsBest = claim{
		"Xie-Beni is the most reliable validity index",
		"It holds if XB finds the true number of clusters in more rows of Appendix D than any other index, its extension XB+ included, " +
			"and in part if it ties for first place. With four test sets, a margin of a few rows means little."}
)
