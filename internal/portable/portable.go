// Package portable computes elementary functions with the same bits on every
// processor.
//
// Package math does not: it has assembly for some processors, and the compiler
// fuses x*y+z into one rounding on others. An explicit conversion such as
// float64(x*y) + z forbids the fusion, so any code that steers a search wraps
// its products that way, and takes its logarithms and angles from here.
// Results are within a few units in the last place of package math's.
package portable

import "math"

// Log returns the natural logarithm of x.
func Log(x float64) float64 {
	if !(x > 0) || math.IsInf(x, 1) {
		return math.Log(x)
	}
	fraction, exponent := math.Frexp(x)
	if fraction < math.Sqrt2/2 {
		fraction, exponent = float64(2*fraction), exponent-1
	}
	s := (fraction - 1) / (fraction + 1)
	return float64(2*oddSeries(s, s*s)) + float64(float64(exponent)*math.Ln2)
}

var oddReciprocals = [...]float64{1. / 21, 1. / 19, 1. / 17, 1. / 15, 1. / 13, 1. / 11, 1. / 9, 1. / 7, 1. / 5, 1. / 3, 1}

// oddSeries sums s(1 + q/3 + q²/5 + …): artanh s for q = s², arctan s for q = −s².
func oddSeries(s, q float64) float64 {
	sum := 0.0
	for _, c := range oddReciprocals {
		sum = float64(sum*q) + c
	}
	return float64(s * sum)
}

// Exp returns e to the power x.
func Exp(x float64) float64 {
	if math.IsNaN(x) || math.Abs(x) > 750 {
		return math.Exp(x)
	}
	k := math.Round(x * math.Log2E)
	r := x - float64(k*math.Ln2)
	sum := 1.0
	for i := 14.0; i > 0; i-- {
		sum = 1 + float64(sum*r)/i
	}
	return math.Ldexp(sum, int(k))
}

// Pow returns x to the power y, for x ≥ 0.
func Pow(x, y float64) float64 {
	switch y {
	case 0:
		return 1
	case 1:
		return x
	case 2:
		return x * x
	}
	return Exp(y * Log(x))
}

// Sin returns the sine of an angle of a few turns at most, in radians.
func Sin(x float64) float64 {
	halfTurns := math.Round(x / math.Pi)
	r := x - float64(halfTurns*math.Pi)
	sum := 1.0
	for i := 22.0; i > 0; i -= 2 {
		sum = 1 - float64(sum*r*r)/(i*(i+1))
	}
	if int64(halfTurns)%2 != 0 {
		return -r * sum
	}
	return r * sum
}

// Cos returns the cosine of an angle of a few turns at most, in radians.
func Cos(x float64) float64 { return Sin(x + math.Pi/2) }

// Atan2 returns the angle of the point (x, y), from −π to π.
func Atan2(y, x float64) float64 {
	if y == 0 && x >= 0 {
		return 0
	}
	s := min(math.Abs(x), math.Abs(y)) / max(math.Abs(x), math.Abs(y))
	for range 2 { // Halving the angle twice makes the series short.
		s /= 1 + math.Sqrt(1+float64(s*s))
	}
	angle := float64(4 * oddSeries(s, -s*s))
	if math.Abs(y) > math.Abs(x) {
		angle = math.Pi/2 - angle
	}
	if x < 0 {
		angle = math.Pi - angle
	}
	if y < 0 {
		return -angle
	}
	return angle
}
