package selector

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// MinGeographies is the fewest geographies on which a gain can be told from chance:
// a network that wins on all of five has p = 1/32.
const MinGeographies = 5

const (
	outerFolds   = 10
	neighbours   = 5
	significance = 0.05
	resamples    = 10_000
)

// The random streams of one seed. Fold k's network draws from networkStream + 1 + k.
const (
	foldStream = iota
	resampleStream
	networkStream
)

// An Assessment holds the mean relative performance of four ways to choose. The
// single and the virtual best are chosen with hindsight, on all instances. The
// others choose for each instance without having seen its geography.
type Assessment struct {
	Folds       int     `json:"folds"`
	SingleBest  float64 `json:"single_best"`
	VirtualBest float64 `json:"virtual_best"`
	Neighbours  float64 `json:"neighbours"`
	Network     float64 `json:"network"`
	// ClosedLow and ClosedHigh bound the share of the gap that the network closes,
	// with 95% confidence, by a bootstrap over geographies.
	ClosedLow  float64 `json:"closed_low"`
	ClosedHigh float64 `json:"closed_high"`
	// P is the chance of so large a gain over the single best if each geography
	// were as likely to lose its gain as to win it.
	P float64 `json:"p"`
}

// Closed returns the share of the gap from the single best to the virtual best that
// a mean relative performance closes. It is negative for one that widens the gap.
func (a Assessment) Closed(mean float64) float64 {
	return margin{gain: a.SingleBest - mean, gap: a.SingleBest - a.VirtualBest}.closed()
}

// Gains reports whether the network beats the single best by more than chance would.
func (a Assessment) Gains() bool { return a.Network < a.SingleBest && a.P < significance }

// A margin is how far the network and the virtual best are ahead of the single best.
type margin struct{ gain, gap float64 }

func (m *margin) add(other margin) { m.gain, m.gap = m.gain+other.gain, m.gap+other.gap }

func (m margin) closed() float64 {
	if m.gap <= 1e-12 {
		return 0
	}
	return m.gain / m.gap
}

// assess cross-validates the whole procedure, with its guard against outliers.
func assess(ctx context.Context, d Dataset, seed uint64) (*Assessment, error) {
	folds, singleBest := d.Folds(seed), floats.MinIdx(meanRelative(d.Instances))
	a, count := &Assessment{Folds: slices.Max(folds) + 1}, float64(len(d.Instances))
	var margins []margin // by geography
	position := map[int]int{}
	for fold := range a.Folds {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		training, held := holdOut(d.Instances, folds, fold)
		n, fallback := fitNetwork(training, rand.New(rand.NewPCG(seed, networkStream+1+uint64(fold)))), meanRelative(training)
		for _, in := range held {
			predicted := fallback
			if _, far := n.Inputs.outlier(in.Features); !far {
				predicted = n.predict(in.Features)
			}
			single, virtual, chosen := in.Relative[singleBest], slices.Min(in.Relative), in.Relative[floats.MinIdx(predicted)]
			a.SingleBest += single / count
			a.VirtualBest += virtual / count
			a.Network += chosen / count
			a.Neighbours += in.Relative[nearestBest(training, n.Inputs, in.Features)] / count
			if _, ok := position[in.Geography]; !ok {
				position[in.Geography], margins = len(margins), append(margins, margin{})
			}
			margins[position[in.Geography]].add(margin{gain: single - chosen, gap: single - virtual})
		}
	}
	random := rand.New(rand.NewPCG(seed, resampleStream))
	a.P = signFlipTest(margins, random)
	a.ClosedLow, a.ClosedHigh = bootstrap(margins, random)
	return a, nil
}

// nearestBest returns the strategy that did best on the nearest instances.
func nearestBest(instances []Instance, r ranges, features []float64) int {
	type neighbour struct {
		Instance
		distance float64
	}
	from, all := r.standardise(features), make([]neighbour, len(instances))
	for i, in := range instances {
		all[i] = neighbour{in, floats.Distance(from, r.standardise(in.Features), 2)}
	}
	slices.SortStableFunc(all, func(a, b neighbour) int { return cmp.Compare(a.distance, b.distance) })
	total := make([]float64, len(instances[0].Relative))
	for _, near := range all[:min(neighbours, len(all))] {
		floats.Add(total, near.Relative)
	}
	return floats.MinIdx(total)
}

// signFlipTest is Fisher's one-sided randomisation test. Its unit is the geography,
// since the instances of one are not independent evidence.
func signFlipTest(margins []margin, random *rand.Rand) float64 {
	asLarge := 1
	for range resamples {
		flipped := 0.0 // Flipping these gains lowers the total only if their sum is positive.
		for _, m := range margins {
			if random.IntN(2) == 0 {
				flipped += m.gain
			}
		}
		if flipped <= 0 {
			asLarge++
		}
	}
	return float64(asLarge) / (resamples + 1)
}

func bootstrap(margins []margin, random *rand.Rand) (low, high float64) {
	shares := make([]float64, resamples)
	for k := range shares {
		var total margin
		for range margins {
			total.add(margins[random.IntN(len(margins))])
		}
		shares[k] = total.closed()
	}
	slices.Sort(shares)
	return stat.Quantile(0.025, stat.Empirical, shares, nil), stat.Quantile(0.975, stat.Empirical, shares, nil)
}
