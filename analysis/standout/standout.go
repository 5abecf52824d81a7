// Package standout is the t-test of the thesis's Table 6.3, which asks of each
// of a few values whether it stands out from their mean.
//
// The test is unsound, and is here so that the table can be reproduced. It
// divides a single value's distance from the mean by the standard error of the
// mean, which makes t too large by a factor of √n, and it never looks at the
// variation between runs. Caveat measures the result. Package stats has
// tests to rely on.
package standout

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"
	"gonum.org/v1/gonum/stat/distuv"
)

// A Result is the test's word on one value, where lower values are better.
type Result struct {
	// Relative is the value ÷ the lowest value, or NaN unless that is positive.
	Relative float64
	// T is (mean − value) ÷ (s ÷ √n), or 0 if the values do not vary.
	T float64
	// Mark is "a" or "b" for a value that is worse with 97.5% or 99% certainty,
	// and "c" or "d" for one that is better. A value that has neither may get "e"
	// (worse) or "f" (better), at 97.5%, from a second test with one value omitted.
	Mark string
}

// Test judges each value against them all. The second test omits values[omit],
// as the thesis omits EER; with a negative omit there is none.
func Test(values []float64, omit int) []Result {
	results := make([]Result, len(values))
	t, likely, sure := statistic(values), critical(len(values), 0.975), critical(len(values), 0.99)
	for i, v := range values {
		r := &results[i]
		r.Relative, r.T = math.NaN(), t(v)
		if best := slices.Min(values); best > 0 {
			r.Relative = v / best
		}
		if r.Mark = mark(r.T, sure, "b", "d"); r.Mark == "" {
			r.Mark = mark(r.T, likely, "a", "c")
		}
	}
	if omit < 0 {
		return results
	}
	rest := slices.Delete(slices.Clone(values), omit, omit+1)
	t, likely = statistic(rest), critical(len(rest), 0.975)
	for i, v := range values {
		if i != omit && results[i].Mark == "" {
			results[i].Mark = mark(t(v), likely, "e", "f")
		}
	}
	return results
}

func statistic(values []float64) func(float64) float64 {
	if len(values) < 2 || slices.Min(values) == slices.Max(values) {
		return func(float64) float64 { return 0 }
	}
	mean, stdev := stat.MeanStdDev(values, nil)
	return func(v float64) float64 { return (mean - v) / stat.StdErr(stdev, float64(len(values))) }
}

// critical returns Student's one-sided limit for n values, to the three decimals
// of a printed table.
func critical(n int, certainty float64) float64 {
	if n < 2 {
		return math.Inf(1)
	}
	return math.Round(1000*distuv.StudentsT{Sigma: 1, Nu: float64(n - 1)}.Quantile(certainty)) / 1000
}

func mark(t, limit float64, worse, better string) string {
	switch {
	case t < -limit:
		return worse
	case t > limit:
		return better
	}
	return ""
}

// falseAlarms simulates n identical algorithms, whose results differ by normal
// noise alone. It returns the share of trials in which the first test, without
// the help of the second, marks at least one of them.
func falseAlarms(n, trials int) float64 {
	random := rand.New(rand.NewPCG(1, uint64(n)))
	values, limit, alarms := make([]float64, n), critical(n, 0.975), 0
	for range trials {
		for i := range values {
			values[i] = random.NormFloat64()
		}
		if t := statistic(values); t(slices.Min(values)) > limit || t(slices.Max(values)) < -limit {
			alarms++
		}
	}
	return float64(alarms) / float64(trials)
}
