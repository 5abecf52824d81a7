package stats

import (
	"math/rand/v2"
	"slices"
)

const (
	confidence = 0.95
	resamples  = 2000
)

// An Interval is a 95% confidence interval.
type Interval struct{ Low, High float64 }

// Bootstrap returns the percentile interval (Efron, 1979) of mean(a) − mean(b), for
// independent samples, from 2,000 resamples. The same samples give the same
// interval. It is not ok if either has fewer than two values.
func Bootstrap(a, b []float64) (_ Interval, ok bool) {
	if len(a) < 2 || len(b) < 2 {
		return Interval{}, false
	}
	random := rand.New(rand.NewPCG(1, 2))
	resampledMean := func(sample []float64) float64 {
		sum := 0.0
		for range sample {
			sum += sample[random.IntN(len(sample))]
		}
		return sum / float64(len(sample))
	}
	means := make([]float64, resamples)
	for i := range means {
		means[i] = resampledMean(a) - resampledMean(b)
	}
	slices.Sort(means)
	return Interval{Quantile(means, (1-confidence)/2), Quantile(means, (1+confidence)/2)}, true
}
