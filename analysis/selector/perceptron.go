package selector

import (
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
)

// The settings of training.
const (
	hiddenUnits  = 16
	weightDecay  = 0.01
	learningRate = 0.02
	maxEpochs    = 400
	patience     = 30 // epochs without a better validation loss
)

// A perceptron has one hidden layer of tanh units, and linear outputs.
type perceptron struct {
	Inputs  int `json:"inputs"`
	Hidden  int `json:"hidden"`
	Outputs int `json:"outputs"`
	// Weights holds the hidden layer, then the output layer. A layer is a matrix in
	// row order, with a row for each input and a last row of biases.
	Weights []float64 `json:"weights"`
}

// A batch has a row for each instance.
type batch struct{ inputs, targets *mat.Dense }

// A layer is a view of part of a perceptron's weights, or of their gradient.
type layer struct {
	weights *mat.Dense
	biases  []float64
}

// newPerceptron draws the hidden layer by Glorot's rule. The output layer starts
// at zero, so that an untrained perceptron prefers nothing.
func newPerceptron(inputs, outputs int, random *rand.Rand) perceptron {
	p := perceptron{Inputs: inputs, Hidden: hiddenUnits, Outputs: outputs}
	p.Weights = make([]float64, p.size())
	limit := math.Sqrt(6 / float64(inputs+p.Hidden))
	for i := range inputs * p.Hidden {
		p.Weights[i] = limit * (2*random.Float64() - 1)
	}
	return p
}

func (p perceptron) size() int { return (p.Inputs+1)*p.Hidden + (p.Hidden+1)*p.Outputs }

func (p perceptron) layers(values []float64) (hidden, output layer) {
	cut := func(rows, columns int) layer {
		part := values[:(rows+1)*columns]
		values = values[len(part):]
		return layer{mat.NewDense(rows, columns, part[:rows*columns]), part[rows*columns:]}
	}
	return cut(p.Inputs, p.Hidden), cut(p.Hidden, p.Outputs)
}

func (l layer) apply(inputs *mat.Dense) *mat.Dense {
	var sums mat.Dense
	sums.Mul(inputs, l.weights)
	for i := range sums.RawMatrix().Rows {
		floats.Add(sums.RawRowView(i), l.biases)
	}
	return &sums
}

// differentiate sets the layer to the gradient of another, whose sums for these
// inputs move the loss at these rates.
func (l layer) differentiate(inputs, rates *mat.Dense) {
	l.weights.Mul(inputs.T(), rates)
	for i := range rates.RawMatrix().Rows {
		floats.Add(l.biases, rates.RawRowView(i))
	}
}

func (p perceptron) forward(inputs *mat.Dense) (activations, outputs *mat.Dense) {
	hidden, output := p.layers(p.Weights)
	activations = hidden.apply(inputs)
	activations.Apply(func(_, _ int, sum float64) float64 { return math.Tanh(sum) }, activations)
	return activations, output.apply(activations)
}

// loss is the mean over instances of Σ log cosh(error). That is about half the
// square of a small error, but grows only linearly, so that one instance on which a
// strategy fails badly does not decide the fit.
func (p perceptron) loss(b batch) float64 {
	_, errors := p.forward(b.inputs)
	errors.Sub(errors, b.targets)
	errors.Apply(func(_, _ int, e float64) float64 {
		return math.Abs(e) + math.Log1p(math.Exp(-2*math.Abs(e))) - math.Ln2
	}, errors)
	return mat.Sum(errors) / float64(errors.RawMatrix().Rows)
}

// gradient back-propagates the loss plus ½·weightDecay·‖Weights‖².
func (p perceptron) gradient(b batch) []float64 {
	activations, rates := p.forward(b.inputs)
	instances := float64(rates.RawMatrix().Rows)
	rates.Apply(func(i, j int, y float64) float64 { return math.Tanh(y-b.targets.At(i, j)) / instances }, rates)

	_, output := p.layers(p.Weights)
	var hiddenRates mat.Dense
	hiddenRates.Mul(rates, output.weights.T())
	hiddenRates.Apply(func(i, j int, rate float64) float64 {
		a := activations.At(i, j)
		return rate * (1 - a*a)
	}, &hiddenRates)

	gradient := make([]float64, len(p.Weights))
	byHidden, byOutput := p.layers(gradient)
	byHidden.differentiate(b.inputs, &hiddenRates)
	byOutput.differentiate(activations, rates)
	floats.AddScaled(gradient, weightDecay, p.Weights)
	return gradient
}

// fit descends by Adam (Kingma and Ba, 2015) on whole batches. It stops early, and
// keeps the weights that did best on the validation batch.
func (p perceptron) fit(training, validation batch) {
	const beta1, beta2, epsilon = 0.9, 0.999, 1e-8
	mean, square := make([]float64, len(p.Weights)), make([]float64, len(p.Weights))
	best, bestLoss, bestEpoch := slices.Clone(p.Weights), p.loss(validation), 0
	for epoch := 1; epoch <= min(maxEpochs, bestEpoch+patience); epoch++ {
		step := learningRate * math.Sqrt(1-math.Pow(beta2, float64(epoch))) / (1 - math.Pow(beta1, float64(epoch)))
		for i, g := range p.gradient(training) {
			mean[i] = beta1*mean[i] + (1-beta1)*g
			square[i] = beta2*square[i] + (1-beta2)*g*g
			p.Weights[i] -= step * mean[i] / (math.Sqrt(square[i]) + epsilon)
		}
		if loss := p.loss(validation); loss < bestLoss {
			copy(best, p.Weights)
			bestLoss, bestEpoch = loss, epoch
		}
	}
	copy(p.Weights, best)
}
