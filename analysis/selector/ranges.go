package selector

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// ranges describes each feature over the training instances.
type ranges []featureRange

type featureRange struct {
	Mean  float64 `json:"mean"`
	Stdev float64 `json:"stdev"`
	Low   float64 `json:"low"`
	High  float64 `json:"high"`
}

func measureRanges(instances []Instance) ranges {
	r, column := make(ranges, len(instances[0].Features)), make([]float64, len(instances))
	for f := range r {
		for i, in := range instances {
			column[i] = in.Features[f]
		}
		r[f] = featureRange{Low: slices.Min(column), High: slices.Max(column)}
		r[f].Mean, r[f].Stdev = stat.PopMeanStdDev(column, nil)
	}
	return r
}

// standardise gives 0 for a feature that never varied, but for rounding.
func (r ranges) standardise(features []float64) []float64 {
	scores := make([]float64, len(r))
	for f, x := range features {
		if r[f].Stdev > 1e-9*math.Abs(r[f].Mean) {
			scores[f] = (x - r[f].Mean) / r[f].Stdev
		}
	}
	return scores
}

// outlier returns the first feature that lies beyond its range by more than half
// the range's width, and by more than a tenth of its mean.
func (r ranges) outlier(features []float64) (feature int, found bool) {
	for f, x := range features {
		margin := max((r[f].High-r[f].Low)/2, math.Abs(r[f].Mean)/10)
		if !(x >= r[f].Low-margin && x <= r[f].High+margin) {
			return f, true
		}
	}
	return 0, false
}
