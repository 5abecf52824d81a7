package reports

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/analysis/compare"
	"github.com/vrplab/vrplab/analysis/stats"
	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/results"
)

// Finding says in plain sentences which configuration is better, by how much and
// how surely, or that the data cannot tell and what would settle it.
func (r *Report) Finding() string {
	labels := r.ranked()
	switch {
	case r.statuses[results.Done] == 0:
		return "No run has a result, so there is nothing to compare."
	case len(labels) == 0:
		return "The configurations cannot be ranked: there is no instance on which all have results with a positive best mean."
	case len(labels) == 1:
		return r.loneFinding(labels[0])
	}
	var sentences []string
	if beaten, open := r.ranking().Rivals(); len(open) == 0 {
		sentences = r.clearFinding(beaten)
	} else {
		sentences = r.openFinding(beaten, open)
	}
	if lost := r.labels[labels[0]].lost; lost > 0 {
		sentences = append(sentences, fmt.Sprintf("This leaves out %s of %s.", plural.Of(lost, "failed run"), r.quoted(labels[0])))
	}
	return strings.Join(sentences, " ")
}

func (r *Report) loneFinding(label int) string {
	instances := r.ranking().Instances
	finding := fmt.Sprintf("There is nothing to compare %s with.", r.quoted(label))
	if gap := r.meanGap(instances, label); gap.n > 0 {
		return fmt.Sprintf("%s Its mean gap to the best known is %s, on %s.", finding, percent(gap.value()), plural.Of(gap.n, "instance"))
	}
	if len(instances) == 1 {
		cell := r.Matrix[instances[0]][label]
		return fmt.Sprintf("%s Its mean objective is %s, over %s.", finding, objective(cell.Mean), plural.Of(cell.N, "run"))
	}
	return fmt.Sprintf("%s The summary gives its results on %d instances.", finding, len(instances))
}

func (r *Report) clearFinding(beaten []compare.Pair) []string {
	next := beaten[0]
	if len(beaten) == 1 {
		return []string{
			fmt.Sprintf("%s is better than %s, %s.", r.quoted(next.A), r.quoted(next.B), margin(next)),
			fmt.Sprintf("That is unlikely to be chance (%s)%s.", pValue(next.Adjusted), r.scope()),
		}
	}
	return []string{
		fmt.Sprintf("%s is the best of %d configurations.", r.quoted(next.A), len(beaten)+1),
		fmt.Sprintf("It beats the runner-up, %s, %s.", r.quoted(next.B), margin(next)),
		fmt.Sprintf("Its lead over each of the others is unlikely to be chance (%s)%s.", weakest(beaten), r.scope()),
	}
}

func (r *Report) openFinding(beaten, open []compare.Pair) []string {
	leader := r.quoted(open[0].A)
	equal, unequal := []int{open[0].A}, []compare.Pair{}
	for _, p := range open {
		if tie(p) {
			equal = append(equal, p.B)
		} else {
			unequal = append(unequal, p)
		}
	}
	var sentences []string
	if len(equal) > 1 {
		sentences = append(sentences, fmt.Sprintf("%s tie: their means are equal on every instance, so the data cannot tell them apart.", r.labelList(equal)))
	} else if open[0].Warning != stats.NoSpread {
		sentences = append(sentences, "The data cannot tell which configuration is best.")
	}
	if len(unequal) > 0 {
		next := unequal[0]
		sentences = append(sentences, fmt.Sprintf("%s leads %s %s%s.", leader, r.quoted(next.B), margin(next), r.doubt(next)), r.remedy(next))
		leader = "The leader"
	}
	if len(unequal) > 1 {
		sentences = append(sentences, fmt.Sprintf("Nor is the leader shown to beat %s.", r.fewRivals(unequal[1:], "%d others")))
	}
	if len(beaten) > 0 {
		sentences = append(sentences, fmt.Sprintf("%s is better than %s, by %s (%s)%s.",
			leader, r.fewRivals(beaten, "the remaining %d"), leads(beaten), weakest(beaten), r.scope()))
	}
	return sentences
}

// fewRivals names the rivals if that takes a line or so, and otherwise counts them.
func (r *Report) fewRivals(pairs []compare.Pair, counted string) string {
	const mostNamed, mostBytes = 4, 120
	if names := r.labelList(rivalsOf(pairs)); len(pairs) == 1 || len(pairs) <= mostNamed && len(names) <= mostBytes {
		return names
	}
	return fmt.Sprintf(counted, len(pairs))
}

func tie(p compare.Pair) bool { return p.Ties == p.Instances() }

func rivalsOf(pairs []compare.Pair) []int {
	return mapped(pairs, func(p compare.Pair) int { return p.B })
}

// margin says by how much A leads B. Ranks can favour A while a few large losses
// turn the mean against it.
func margin(p compare.Pair) string {
	interval := ""
	if i, ok := p.Lead.Interval(); ok && i.Low < i.High {
		remark := ""
		if p.Differs() && i.Low < 0 { // The ranks are surer of the lead than the mean is of its size.
			remark = ", as its size varies widely"
		}
		interval = fmt.Sprintf(" (95%% interval %s to %s%s)", percent(i.Low), percent(i.High), remark)
	}
	wins := fmt.Sprintf("on %d of %d instances", p.Wins, p.Instances())
	switch {
	case p.Instances() == 1:
		return "by " + percent(p.Lead.Value) + interval
	case p.Lead.Value < 0:
		return fmt.Sprintf("by rank, with the lower mean %s, though it is %s worse on average", wins, percent(-p.Lead.Value))
	}
	return fmt.Sprintf("by %s on average%s, with the lower mean %s", percent(p.Lead.Value), interval, wins)
}

// doubt says why a lead is not a finding.
func (r *Report) doubt(p compare.Pair) string {
	switch {
	case p.Warning == stats.TooFew:
		return ", but one replication on so few instances allows no test"
	case p.Warning == stats.NoSpread:
		return ". The replications do not vary, so there is no test, and the data cannot tell whether that holds on other instances"
	case p.Differs():
		return fmt.Sprintf(", but the test of the two alone favours the latter (%s)", pValue(p.Adjusted))
	case len(r.ranking().Standings) > 2:
		return fmt.Sprintf(", but among %d configurations that could be chance (%s)", len(r.ranking().Standings), pValue(p.Adjusted))
	}
	return fmt.Sprintf(", but that could be chance (%s)", pValue(p.Adjusted))
}

func leads(pairs []compare.Pair) string {
	values := mapped(pairs, func(p compare.Pair) float64 { return p.Lead.Value })
	if low, high := percent(slices.Min(values)), percent(slices.Max(values)); low != high {
		return low + " to " + high
	}
	return percent(values[0])
}

// weakest gives the largest adjusted p-value.
func weakest(pairs []compare.Pair) string {
	p := pValue(slices.Max(mapped(pairs, func(p compare.Pair) float64 { return p.Adjusted })))
	if len(pairs) > 1 {
		return strings.Replace(p, "=", "≤", 1)
	}
	return p
}

// scope limits a finding to the instances on which it rests, if they are few.
func (r *Report) scope() string {
	switch ranking := r.ranking(); {
	case ranking.Design == compare.AcrossInstances:
		return ""
	case len(ranking.Instances) == 1:
		return ", on this one instance"
	default:
		return fmt.Sprintf(", on these %d instances; they are too few to speak for others", len(ranking.Instances))
	}
}

// remedy says what would settle an open comparison.
func (r *Report) remedy(p compare.Pair) string {
	const settle = "If that lead is real, about %s would settle it."
	switch need := r.ranking().Need(p); {
	case need.Unknown:
		return "More replications would allow one."
	case p.Warning == stats.NoSpread:
		return "That needs more instances; more replications would not help."
	case need.Replications > 0:
		return fmt.Sprintf(settle, plural.Of(need.Replications, "more replication"))
	case need.Instances > 0:
		return fmt.Sprintf(settle, plural.Of(need.Instances, "more instance")) + r.whyInstances(p)
	}
	return fmt.Sprintf("The lead is so small that %d more replications would not settle it.", compare.MostNeeded)
}

func (r *Report) whyInstances(p compare.Pair) string {
	if r.Matrix[r.ranking().Instances[0]][p.A].N < 2 {
		return " With one replication, there is no telling whether more replications would."
	}
	return " More replications alone would not."
}

// method names the test behind the finding.
func (r *Report) method() string {
	ranking := r.ranking()
	test := "Wilcoxon's signed-rank test on each instance's means, relative to its best"
	if ranking.Design == compare.WithinInstances {
		test = "Welch's t-test on the replications, relative to each instance's best mean, since the instances are too few for a test across them"
	}
	correction := "Holm's"
	if len(ranking.Standings) > compare.MostLabelsPaired {
		correction = "Bonferroni's"
	}
	return fmt.Sprintf("The test is %s. Each p has %s correction for all pairs, so the chance of any false alarm is at most %.0f%%. "+
		"Percentages are of the instance's best mean, and lower is better.", test, correction, 100*compare.Alpha)
}
