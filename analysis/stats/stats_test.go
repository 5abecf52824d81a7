package stats

import (
	"fmt"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

func Example() {
	pmx := []float64{1012, 1007, 1019, 1003}
	eer := []float64{1031, 1044, 1025, 1052}
	fmt.Printf("Welch p = %.3f\n", Welch(Describe(pmx), Describe(eer)).P)
	fmt.Printf("Mann-Whitney p = %.3f, A12 = %.1f\n", MannWhitney(pmx, eer).P, A12(pmx, eer))
	fmt.Println(Welch(Describe(pmx[:1]), Describe(eer)).Warning)
	// Output:
	// Welch p = 0.012
	// Mann-Whitney p = 0.029, A12 = 0.0
	// there are too few values
}

func family(ps ...float64) []Test {
	tests := make([]Test, len(ps))
	for i, p := range ps {
		tests[i].P = p
	}
	return tests
}

// With one and two degrees of freedom, Student's distribution has a closed form.
func TestWorkedByHand(t *testing.T) {
	welch := Welch(Describe([]float64{0, 2}), Describe([]float64{4, 6}))
	agrees(t, "Welch", welch, -2*math.Sqrt2, 1-math.Sqrt(0.8))
	near(t, "Welch df", welch.DF, 2)
	agrees(t, "paired t", PairedT([]float64{5, 9}, []float64{5, 7}), 1, 0.5)

	signedRank, lower := Wilcoxon([]float64{1, 2, 3, 4, 5, 6}, []float64{0, 4, 6, 8, 10, 12})
	if agrees(t, "Wilcoxon", signedRank, 1, 4.0/64); !lower {
		t.Error("Wilcoxon leans the wrong way")
	}
	agrees(t, "Mann-Whitney", MannWhitney([]float64{1, 2, 3}, []float64{4, 5, 6}), 0, 0.1)
	near(t, "A12", A12([]float64{1, 2}, []float64{2, 3}), 0.125)

	friedman, ranks := Friedman([][]float64{{1, 2, 3}, {4, 5, 6}, {0, 7, 9}})
	agrees(t, "Friedman", friedman, 6, math.Exp(-3))
	near(t, "z", AgainstBestRank(ranks, 3)[2].Statistic, math.Sqrt(6))

	interval, _ := MeanOf([]float64{0, 2}).Interval()
	near(t, "interval", interval.High, 1+math.Tan(0.475*math.Pi))
	near(t, "quartile", Quantile([]float64{1, 2, 3, 4}, 0.25), 1.75)
}

func TestHolmSkipsWhatWasNotTested(t *testing.T) {
	got := Holm(append(family(0.25, 0.0625, 0.125), noTest(TooFew)))
	if want := []float64{0.25, 0.1875, 0.25, 1}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestExactTestsEqualEnumerationWithTies(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 100 {
		values := make([]float64, 9)
		for i := range values {
			values[i] = float64(1+random.IntN(4)) * float64(1-2*random.IntN(2))
		}
		sizes := make([]float64, len(values))
		for i, v := range values {
			sizes[i] = math.Abs(v)
		}
		signedRank, _ := Wilcoxon(values, make([]float64, len(values)))
		near(t, "Wilcoxon p", signedRank.P, enumerated(sizes, signedRank.Statistic, func(int) bool { return true }))
		rankSum := MannWhitney(values[:4], values[4:])
		near(t, "Mann-Whitney p", rankSum.P, enumerated(values, rankSum.Statistic+10, func(size int) bool { return size == 4 }))
	}
}

// enumerated returns twice the smaller tail of the rank sums of all subsets that count.
func enumerated(values []float64, observed float64, counts func(size int) bool) float64 {
	ranked, _ := ranks(values)
	var below, above, all float64
	for subset := range uint(1) << len(values) {
		if !counts(bits.OnesCount(subset)) {
			continue
		}
		sum := 0.0
		for i, rank := range ranked {
			sum += rank * float64(subset>>i&1)
		}
		if all++; sum <= observed {
			below++
		}
		if sum >= observed {
			above++
		}
	}
	return min(1, 2*min(below, above)/all)
}

func TestDegenerateSamplesWarn(t *testing.T) {
	same, rounding := []float64{7, 7, 7}, []float64{0.3, math.Nextafter(0.3, 1), 0.3}
	signedRank, _ := Wilcoxon(rounding, []float64{0.3, 0.3, 0.3})
	oneRow, _ := Friedman([][]float64{{1, 2}})
	allTied, _ := Friedman([][]float64{same, same})
	for why, tests := range map[Warning][]Test{
		TooFew:   {Welch(Describe(same[:1]), Describe(same)), Welch(Describe(nil), Describe(same)), PairedT(nil, nil), MannWhitney(nil, same), oneRow},
		NoSpread: {Welch(Describe(same), Describe(rounding)), PairedT(same, same), MannWhitney(same, same), signedRank, allTied},
	} {
		for i, test := range tests {
			if test != noTest(why) {
				t.Errorf("%s, case %d: got %+v", why, i, test)
			}
		}
	}
}

func TestBootstrapCoversTheTruth(t *testing.T) {
	random, covered := rand.New(rand.NewPCG(2, 2)), 0
	const trials = 100
	for range trials {
		a, b := make([]float64, 25), make([]float64, 25)
		for i := range a {
			a[i], b[i] = 3+random.NormFloat64(), random.NormFloat64()
		}
		if i, _ := Bootstrap(a, b); i.Low < 3 && 3 < i.High && i.High-i.Low < 1.6 {
			covered++
		}
	}
	if covered < 88 {
		t.Errorf("%d of %d intervals are narrow and cover the truth", covered, trials)
	}
}
