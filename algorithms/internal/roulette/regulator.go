package roulette

import (
	"math/rand/v2"
	"slices"
)

// leastWeight is the weight, relative to the greatest, below which no operator
// falls. Without it an early lead could never be made up.
const leastWeight = 1.0 / 32

// A Regulator chooses among operators by their past success (§5.2.2).
type Regulator struct {
	weights []float64
	reward  float64
	wheel   Wheel
}

// NewRegulator gives equal chances to some operators. A win multiplies an
// operator's weight by reward, the thesis's γ.
func NewRegulator(operators int, reward float64) *Regulator {
	r := &Regulator{weights: slices.Repeat([]float64{1}, operators), reward: reward}
	r.rescale()
	return r
}

// Choose draws an operator.
func (r *Regulator) Choose(random *rand.Rand) int { return r.wheel.Spin(random) }

// Reward records that an operator won a trial of them all.
func (r *Regulator) Reward(operator int) {
	r.weights[operator] *= r.reward
	r.rescale()
}

// Chance returns the probability that Choose draws an operator.
func (r *Regulator) Chance(operator int) float64 {
	return r.weights[operator] / r.wheel.sums[len(r.weights)-1]
}

func (r *Regulator) rescale() {
	r.wheel.Reset()
	greatest := slices.Max(r.weights)
	for i, weight := range r.weights {
		r.weights[i] = max(leastWeight, weight/greatest)
		r.wheel.Add(r.weights[i])
	}
}
