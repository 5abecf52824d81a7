package reports

import (
	"slices"

	"github.com/vrplab/vrplab/analysis/stats"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/results"
)

// A factor is something that a grid varies: a parameter of an algorithm, or a
// setting of the problem.
type factor struct {
	owner, name string
	levels      []level
}

// A level is one value of a factor, with the labels or instances that have it.
type level struct {
	value   string
	members []int
	// excess is the mean share above the best.
	excess      float64
	interval    stats.Interval
	hasInterval bool
}

// problemOwner stands in place of an algorithm for a setting of the problem.
const problemOwner = "problem"

// factorsOf groups members by the value that each has for each name in its grid.
// A name with only one value has no effect to show.
func factorsOf(members []int, gridOf func(member int) (owner string, grid []results.GridValue)) []factor {
	var factors []factor
	places := map[[3]string]int{}
	for _, member := range members {
		owner, grid := gridOf(member)
		for _, point := range grid {
			k := slices.IndexFunc(factors, func(f factor) bool { return f.owner == owner && f.name == point.Name })
			if k < 0 {
				k, factors = len(factors), append(factors, factor{owner: owner, name: point.Name})
			}
			f, key := &factors[k], [3]string{owner, point.Name, point.Value}
			if _, seen := places[key]; !seen {
				places[key], f.levels = len(f.levels), append(f.levels, level{value: point.Value})
			}
			f.levels[places[key]].members = append(f.levels[places[key]].members, member)
		}
	}
	return slices.DeleteFunc(factors, func(f factor) bool { return len(f.levels) < 2 })
}

// parameterEffects averages each value of a parameter over the rest of the grid.
func (r *Report) parameterEffects() []factor {
	factors := factorsOf(slices.Sorted(slices.Values(r.ranked())), func(j int) (string, []results.GridValue) {
		return r.Experiment.Labels[j].Algorithm, r.Experiment.Labels[j].Grid
	})
	for _, f := range factors {
		for k := range f.levels {
			l := &f.levels[k]
			pooled := r.ranking().Pool(l.members...)
			interval, ok := pooled.Interval()
			l.excess, l.interval, l.hasInterval = pooled.Value-1, excess(interval), ok
		}
	}
	return factors
}

// settingEffects sets the mean objective under each value of a problem setting
// against that under its cheapest value. Relative values cannot show this, since
// each setting makes instances of its own.
func (r *Report) settingEffects() []factor {
	factors := factorsOf(r.ranking().Instances, func(i int) (string, []results.GridValue) {
		return problemOwner, r.Experiment.Instances[i].Grid
	})
	for _, f := range factors {
		means := mapped(f.levels, func(l level) float64 { return stats.Describe(mapped(l.members, r.Matrix.Best)).Mean })
		for k, least := 0, slices.Min(means); k < len(means) && least > 0; k++ {
			f.levels[k].excess = means[k]/least - 1
		}
	}
	return factors
}

func (r *Report) effects() *table.Table {
	t := table.New("Effect of each grid parameter", "of", "parameter", "value", "excess", "low", "high")
	settings := r.settingEffects()
	for _, f := range append(r.parameterEffects(), settings...) {
		for _, l := range f.levels {
			if !r.full(t) {
				t.Add(table.Text(f.owner), table.Text(f.name), table.Text(l.value), percentCell(l.excess),
					when(l.hasInterval, percentCell(l.interval.Low)), when(l.hasInterval, percentCell(l.interval.High)))
			}
		}
	}
	t.Note("excess: mean per cent above the instance's best mean, over the configurations with that value, with its 95%% interval.")
	if len(settings) > 0 {
		t.Note("For a setting of the problem, it is how far the instances' best means lie above those under the cheapest value.")
	}
	t.Warnings = r.warnings(warnUnranked, warnIncomplete)
	return t
}
