package stats

import (
	"math"

	"gonum.org/v1/gonum/stat/distuv"
)

// Welch tests whether two independent samples have the same mean, without
// assuming equal variances (Welch, 1947). The statistic is t, for a − b.
func Welch(a, b Summary) Test {
	var c Contrast
	c.Add(1, a)
	c.Add(-1, b)
	return c.Test()
}

// PairedT tests whether the differences a[i] − b[i] have mean zero.
func PairedT(a, b []float64) Test {
	return MeanOf(differences(a, b)).Test()
}

// A Contrast is a weighted sum of the means of independent samples. Its degrees
// of freedom are Satterthwaite's (1946).
type Contrast struct {
	Value float64
	// Variance is the square of Value's standard error.
	Variance float64

	dfTerms float64
	tooFew  bool
}

// MeanOf returns the contrast that is one sample's mean.
func MeanOf(sample []float64) Contrast {
	var c Contrast
	c.Add(1, Describe(sample))
	return c
}

// Add adds a sample's mean, times a weight.
func (c *Contrast) Add(weight float64, s Summary) {
	c.Value += weight * s.Mean
	if s.N < 2 {
		c.tooFew = true
		return
	}
	spread := weight * s.Stdev
	variance := spread * spread / float64(s.N)
	c.Variance += variance
	c.dfTerms += variance * variance / float64(s.N-1)
}

// Test tests whether the contrast is zero.
func (c Contrast) Test() Test {
	if c.tooFew {
		return noTest(TooFew)
	}
	t, df := c.Value/math.Sqrt(c.Variance), c.Variance*c.Variance/c.dfTerms
	if math.IsNaN(t+df) || math.IsInf(t+df, 0) {
		return noTest(NoSpread)
	}
	return Test{Statistic: t, DF: df, P: 2 * student(df).CDF(-math.Abs(t))}
}

// Interval returns Student's 95% confidence interval. It is not ok if a sample
// has fewer than two values.
func (c Contrast) Interval() (_ Interval, ok bool) {
	test, reach := c.Test(), 0.0
	if test.Warning == "" {
		reach = student(test.DF).Quantile(1-(1-confidence)/2) * math.Sqrt(c.Variance)
	}
	return Interval{c.Value - reach, c.Value + reach}, test.Warning != TooFew
}

// Detectable returns how many standard errors an effect must be for a t-test at
// level alpha to find it four times in five.
func Detectable(alpha, df float64) float64 {
	const power = 0.8
	return student(df).Quantile(1-alpha/2) + student(df).Quantile(power)
}

func student(df float64) distuv.StudentsT { return distuv.StudentsT{Sigma: 1, Nu: df} }

// differences returns a[i] − b[i], which is 0 where the two are Tied.
func differences(a, b []float64) []float64 {
	if len(a) != len(b) {
		panic("stats: paired samples differ in length")
	}
	d := make([]float64, len(a))
	for i := range d {
		if !Tied(a[i], b[i]) {
			d[i] = a[i] - b[i]
		}
	}
	return d
}
