// Package dice draws the random numbers of an inner loop. An iteration needs about
// fifty, and these are inlined, where math/rand calls through an interface for each.
package dice

import "math/bits"

// Dice is the state of SplitMix64.
type Dice uint64

// Uint64 returns 64 random bits.
func (d *Dice) Uint64() uint64 {
	*d += 0x9e3779b97f4a7c15
	x := uint64(*d)
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Float64 is uniform on [0, 1).
func (d *Dice) Float64() float64 { return float64(float64(int64(d.Uint64()>>11)) * 0x1p-53) }

// IntN is uniform on [0, n), but for a bias of n in 2⁶⁴.
func (d *Dice) IntN(n int) int {
	high, _ := bits.Mul64(d.Uint64(), uint64(n))
	return int(high)
}

// Chance is true with a probability.
func (d *Dice) Chance(p float64) bool { return d.Float64() < p }

// Hash returns bits that look random, and depend on x alone.
func Hash(x uint64) uint64 {
	d := Dice(x)
	return d.Uint64()
}

// Pick returns one of some items.
func Pick[T any](d *Dice, from []T) T { return from[d.IntN(len(from))] }
