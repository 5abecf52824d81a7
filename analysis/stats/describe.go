// Package stats holds the statistical tests and summaries that compare algorithms.
//
// Every test is two-sided. No function returns NaN for finite input: where a
// sample is too small or has no spread, the result says so in a Warning.
package stats

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// A Warning says why a test could not be made.
type Warning string

// The reasons for which there may be no test.
const (
	TooFew   Warning = "there are too few values"
	NoSpread Warning = "the values do not vary"
)

// A Test is the outcome of a hypothesis test. With a Warning there is no test,
// and P is 1.
type Test struct {
	Statistic float64
	// DF is the degrees of freedom, in the tests that have them.
	DF      float64
	P       float64
	Warning Warning
}

func noTest(why Warning) Test { return Test{P: 1, Warning: why} }

// A Summary describes a sample. Its figures are 0 where the sample is too small
// to have them: Stdev needs two values.
type Summary struct {
	N                     int
	Min, Mean, Max, Stdev float64
}

// Describe summarises a sample. Stdev divides by n − 1.
func Describe(sample []float64) Summary {
	if len(sample) == 0 {
		return Summary{}
	}
	s := Summary{N: len(sample), Min: slices.Min(sample), Max: slices.Max(sample)}
	if s.Mean = s.Min; !Tied(s.Min, s.Max) {
		s.Mean, s.Stdev = stat.MeanStdDev(sample, nil)
	}
	return s
}

// Tied reports whether two values differ by no more than the rounding of a sum
// whose terms were added in another order.
func Tied(a, b float64) bool {
	return math.Abs(a-b) <= 1e-12*max(math.Abs(a), math.Abs(b))
}

// Quantile returns the p-quantile of sorted values, interpolated as by R and
// NumPy, or 0 if there are none.
func Quantile(sorted []float64, p float64) float64 {
	if len(sorted) == 0 {
		return 0
	}
	whole, part := math.Modf(p * float64(len(sorted)-1))
	below := sorted[int(whole)]
	if part == 0 {
		return below
	}
	return below + part*(sorted[int(whole)+1]-below)
}
