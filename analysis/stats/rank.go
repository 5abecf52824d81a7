package stats

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"
)

// The largest samples whose p-values are exact. Ties are allowed for, by counting
// over the ranks that were seen.
const (
	mostExactPairs  = 50
	mostExactPooled = 50
)

// ranks returns each value's rank from 1, with tied values sharing their mean
// rank, and Σ(t³ − t) over the sizes t of the ties.
func ranks(values []float64) (ranked []float64, ties float64) {
	order := make([]int, len(values))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(values[i], values[j]) })
	ranked = make([]float64, len(values))
	for first := 0; first < len(order); {
		end := first + 1
		for end < len(order) && Tied(values[order[first]], values[order[end]]) {
			end++
		}
		for _, i := range order[first:end] {
			ranked[i] = float64(first+end+1) / 2
		}
		t := float64(end - first)
		ties, first = ties+t*t*t-t, end
	}
	return ranked, ties
}

// Wilcoxon is the signed-rank test of paired samples (Wilcoxon, 1945). Equal pairs
// are dropped. The statistic is the smaller rank sum, and aLower says whether the
// ranks put a below b. Past 50 pairs, p is normal, without a continuity correction.
func Wilcoxon(a, b []float64) (test Test, aLower bool) {
	d := slices.DeleteFunc(differences(a, b), func(x float64) bool { return x == 0 })
	switch {
	case len(a) == 0:
		return noTest(TooFew), false
	case len(d) == 0:
		return noTest(NoSpread), false
	}
	sizes := make([]float64, len(d))
	for i, x := range d {
		sizes[i] = math.Abs(x)
	}
	ranked, ties := ranks(sizes)
	n, above := float64(len(d)), 0.0
	for i, x := range d {
		if x > 0 {
			above += ranked[i]
		}
	}
	below := n*(n+1)/2 - above
	test.Statistic = min(above, below)
	if len(d) <= mostExactPairs {
		test.P = min(1, 2*signedRankTail(ranked, test.Statistic))
	} else {
		test.P = normalP(n*(n+1)/4-test.Statistic, n*(n+1)*(2*n+1)/24-ties/48)
	}
	return test, above < below
}

// signedRankTail returns the share of the subsets of ranked whose sum is at most w.
// Doubling makes the half ranks of ties whole.
func signedRankTail(ranked []float64, w float64) float64 {
	ways := make([]float64, int(2*w)+1)
	ways[0] = 1
	for _, rank := range ranked {
		step := int(2 * rank)
		for sum := len(ways) - 1; sum >= step; sum-- {
			ways[sum] += ways[sum-step]
		}
	}
	return math.Ldexp(floats.Sum(ways), -len(ranked))
}

// MannWhitney is the rank-sum test of independent samples (Mann and Whitney, 1947).
// The statistic is a's U. Past 50 values in all, p is normal, with a continuity correction.
func MannWhitney(a, b []float64) Test {
	if len(a) == 0 || len(b) == 0 {
		return noTest(TooFew)
	}
	ranked, ties := ranks(slices.Concat(a, b))
	n, m, all := float64(len(a)), float64(len(b)), float64(len(ranked))
	if ties == all*all*all-all {
		return noTest(NoSpread)
	}
	sum := floats.Sum(ranked[:len(a)])
	test := Test{Statistic: sum - n*(n+1)/2}
	if len(ranked) <= mostExactPooled {
		test.P = rankSumP(ranked, len(a), sum)
	} else {
		test.P = normalP(max(0, math.Abs(test.Statistic-n*m/2)-0.5), n*m/12*(all+1-ties/(all*(all-1))))
	}
	return test
}

// rankSumP returns twice the smaller tail, at the observed sum, of the sums of n of the ranks.
func rankSumP(ranked []float64, n int, observed float64) float64 {
	width := 2*n*len(ranked) + 1
	ways := make([][]float64, n+1) // by how many ranks are taken, and twice their sum
	for k := range ways {
		ways[k] = make([]float64, width)
	}
	ways[0][0] = 1
	for i, rank := range ranked {
		step := int(2 * rank)
		for k := min(n, i+1); k > 0; k-- {
			reached := 2*(k-1)*len(ranked) + 1
			floats.Add(ways[k][step:step+reached], ways[k-1][:reached])
		}
	}
	at := int(2 * observed)
	return min(1, 2*min(floats.Sum(ways[n][:at+1]), floats.Sum(ways[n][at:]))/floats.Sum(ways[n]))
}

// A12 returns the chance that a value of a exceeds one of b, with a tie counted as
// half (Vargha and Delaney, 2000). It is 0.5 if either sample is empty.
func A12(a, b []float64) float64 {
	if len(a) == 0 || len(b) == 0 {
		return 0.5
	}
	ranked, _ := ranks(slices.Concat(a, b))
	n := float64(len(a))
	return (floats.Sum(ranked[:len(a)]) - n*(n+1)/2) / (n * float64(len(b)))
}

// Friedman tests whether the columns rank alike within the rows (Friedman, 1937).
// The statistic is χ², corrected for ties. Rank 1 goes to a row's least value.
func Friedman(rows [][]float64) (test Test, meanRanks []float64) {
	if len(rows) == 0 {
		return noTest(TooFew), nil
	}
	n, k, ties := float64(len(rows)), float64(len(rows[0])), 0.0
	meanRanks = make([]float64, len(rows[0]))
	for _, row := range rows {
		ranked, tied := ranks(row)
		floats.Add(meanRanks, ranked)
		ties += tied
	}
	spread := 0.0
	for j := range meanRanks {
		meanRanks[j] /= n
		spread += (meanRanks[j] - (k+1)/2) * (meanRanks[j] - (k+1)/2)
	}
	if n < 2 || k < 2 {
		return noTest(TooFew), meanRanks
	}
	untied := 1 - ties/(n*(k*k*k-k))
	if untied <= 0 {
		return noTest(NoSpread), meanRanks
	}
	chi2 := 12 * n / (k * (k + 1)) * spread / untied
	return Test{Statistic: chi2, DF: k - 1, P: distuv.ChiSquared{K: k - 1}.Survival(chi2)}, meanRanks
}

func normalP(distance, variance float64) float64 {
	return math.Erfc(distance / math.Sqrt(2*variance))
}

// AgainstBestRank follows Friedman's test: it sets each mean rank, over so many rows,
// against the least (Demšar, 2006). The statistic is z. The least has no test.
func AgainstBestRank(meanRanks []float64, rows int) []Test {
	k, least := float64(len(meanRanks)), slices.Min(meanRanks)
	tests := make([]Test, len(meanRanks))
	for j, rank := range meanRanks {
		z := (rank - least) / math.Sqrt(k*(k+1)/(6*float64(rows)))
		tests[j] = Test{Statistic: z, P: normalP(z, 1)}
	}
	tests[slices.Index(meanRanks, least)] = noTest(TooFew)
	return tests
}
