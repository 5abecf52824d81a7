package selector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/diff/fd"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

func noise(random *rand.Rand, rows, columns int) *mat.Dense {
	m := mat.NewDense(rows, columns, nil)
	m.Apply(func(_, _ int, _ float64) float64 { return random.NormFloat64() }, m)
	return m
}

func TestGradientMatchesFiniteDifferences(t *testing.T) {
	worst := 0.0
	for seed := range uint64(10) {
		random := rand.New(rand.NewPCG(seed, 0))
		instances, inputs, outputs := 1+random.IntN(9), 1+random.IntN(6), 1+random.IntN(5)
		p, b := newPerceptron(inputs, outputs, random), batch{noise(random, instances, inputs), noise(random, instances, outputs)}
		p.Weights = noise(random, 1, p.size()).RawRowView(0)
		want := fd.Gradient(nil, func(weights []float64) float64 {
			moved := p
			moved.Weights = weights
			return moved.loss(b) + weightDecay/2*floats.Dot(weights, weights)
		}, p.Weights, &fd.Settings{Formula: fd.Central})
		worst = max(worst, floats.Distance(p.gradient(b), want, math.Inf(1)))
	}
	t.Logf("largest difference: %.2g", worst)
	if !(worst < 1e-7) {
		t.Errorf("a derivative is off by %g", worst)
	}
}

func TestFitKeepsTheBestWeightsForValidation(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	training := batch{noise(random, 30, 3), noise(random, 30, 2)}
	opposite := batch{training.inputs, mat.DenseCopyOf(training.targets)}
	opposite.targets.Scale(-1, opposite.targets)
	p := newPerceptron(3, 2, random)
	first, before := slices.Clone(p.Weights), p.loss(training)
	if p.fit(training, opposite); !slices.Equal(p.Weights, first) {
		t.Error("weights that only harm the validation batch are kept")
	}
	if p.fit(training, training); p.loss(training) > before/2 {
		t.Errorf("the loss falls from %v only to %v", before, p.loss(training))
	}
}
