// Package roulette draws by weight, and regulates weights by success.
package roulette

import (
	"math/rand/v2"
	"sort"
)

// A Wheel draws indices in proportion to their weights. The zero value is empty.
type Wheel struct{ sums []float64 }

// Reset empties the wheel.
func (w *Wheel) Reset() { w.sums = w.sums[:0] }

// Add gives the next index a weight, which must be positive.
func (w *Wheel) Add(weight float64) {
	if n := len(w.sums); n > 0 {
		weight += w.sums[n-1]
	}
	w.sums = append(w.sums, weight)
}

// Spin draws an index.
func (w *Wheel) Spin(random *rand.Rand) int {
	last := len(w.sums) - 1
	return sort.SearchFloat64s(w.sums[:last], random.Float64()*w.sums[last])
}
