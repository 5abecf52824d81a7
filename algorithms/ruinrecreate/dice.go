package ruinrecreate

import "math/bits"

// A dice is the state of SplitMix64. An iteration draws about fifty numbers, and these
// are inlined, where math/rand calls through an interface for each.
type dice uint64

func (d *dice) next() uint64 {
	*d += 0x9e3779b97f4a7c15
	x := uint64(*d)
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// Float64 is uniform on [0, 1).
func (d *dice) Float64() float64 { return float64(float64(int64(d.next()>>11)) * 0x1p-53) }

// IntN is uniform on [0, n), but for a bias of n in 2⁶⁴.
func (d *dice) IntN(n int) int {
	high, _ := bits.Mul64(d.next(), uint64(n))
	return int(high)
}
