package cluster

import (
	"math"

	"github.com/vrplab/vrplab/internal/portable"
)

const (
	fractionBits = 52 // of a float64
	exponentBias = 1023
	leadingBits  = 10 // of the fraction, which index a table
)

// A power raises numbers from 0 to 1 to one fixed exponent p. C-means spends
// most of its time on this, and tables are many times faster than a general Pow.
//
// It writes x as 2ᵉ·f·(1+r), where f holds the fraction's leading bits. The
// powers of 2ᵉ and f are looked up, and r is small enough for a short binomial series.
type power struct {
	identity   bool
	ofExponent [exponentBias + 1]float64
	ofLeading  [1 << leadingBits]struct{ power, inverse float64 }
	binomial   [3]float64
}

func newPower(p float64) *power {
	t := &power{identity: p == 1, binomial: [3]float64{p, p * (p - 1) / 2, p * (p - 1) * (p - 2) / 6}}
	for e := 1; e <= exponentBias; e++ { // Entry 0 is for zero and subnormal numbers.
		t.ofExponent[e] = portable.Pow(math.Ldexp(1, e-exponentBias), p)
	}
	for i := range t.ofLeading {
		f := 1 + math.Ldexp(float64(i), -leadingBits)
		t.ofLeading[i].power, t.ofLeading[i].inverse = portable.Pow(f, p), 1/f
	}
	return t
}

func (t *power) of(x float64) float64 {
	if t.identity {
		return x
	}
	const restBits = fractionBits - leadingBits
	bits := math.Float64bits(x)
	leading := &t.ofLeading[bits>>restBits%(1<<leadingBits)]
	r := float64(int64(bits%(1<<restBits))) * 0x1p-52 * leading.inverse
	series := 1 + float64(r*(t.binomial[0]+float64(r*(t.binomial[1]+float64(r*t.binomial[2])))))
	return float64(t.ofExponent[bits>>fractionBits] * leading.power * series)
}
