package compare

import (
	"slices"

	"github.com/vrplab/vrplab/analysis/stats"
)

// A Pair is the comparison of label A with label B, across or within instances.
type Pair struct {
	A, B int
	// Wins, Ties and Losses count the instances on which A's mean is lower, equal and higher.
	Wins, Ties, Losses int
	// Lead is the mean of B's relative values less A's: positive if A is ahead.
	Lead stats.Contrast
	stats.Test
	// Adjusted is P, corrected for the number of pairs.
	Adjusted float64
	// FavoursA says which way the test leans.
	FavoursA bool
}

// Instances returns the number of instances on which the pair is compared.
func (p Pair) Instances() int { return p.Wins + p.Ties + p.Losses }

// Differs reports whether the data tell the two apart.
func (p Pair) Differs() bool { return p.Adjusted <= Alpha }

func (p Pair) reversed() Pair {
	p.A, p.B, p.Wins, p.Losses = p.B, p.A, p.Losses, p.Wins
	p.Lead.Value, p.FavoursA = -p.Lead.Value, !p.FavoursA
	return p
}

// Pairwise compares every two labels by Wilcoxon's signed-rank test on their
// relative values, over the instances that both have, with Holm's correction.
func (m Matrix) Pairwise() []Pair {
	labels := make([]int, m.labels())
	for j := range labels {
		labels[j] = j
	}
	return allPairs(labels, m.across)
}

func allPairs(labels []int, compare func(a, b int) Pair) []Pair {
	var pairs []Pair
	var tests []stats.Test
	for i, a := range labels {
		for _, b := range labels[i+1:] {
			pair := compare(a, b)
			pairs, tests = append(pairs, pair), append(tests, pair.Test)
		}
	}
	for i, adjusted := range stats.Holm(tests) {
		pairs[i].Adjusted = adjusted
	}
	return pairs
}

// shared returns the rows in which both labels have a relative value.
func (m Matrix) shared(a, b int) Matrix {
	return slices.DeleteFunc(slices.Clone(m), func(row []Cell) bool { return row[a].Relative == 0 || row[b].Relative == 0 })
}

func (m Matrix) tally(a, b int) Pair {
	p := Pair{A: a, B: b}
	for _, row := range m {
		switch x, y := row[a].Relative, row[b].Relative; {
		case stats.Tied(x, y):
			p.Ties++
		case x < y:
			p.Wins++
		default:
			p.Losses++
		}
	}
	return p
}

// across treats each instance as one observation.
func (m Matrix) across(a, b int) Pair {
	rows := m.shared(a, b)
	x, y, leads := make([]float64, len(rows)), make([]float64, len(rows)), make([]float64, len(rows))
	for i, row := range rows {
		x[i], y[i] = row[a].Relative, row[b].Relative
		leads[i] = y[i] - x[i]
	}
	p := rows.tally(a, b)
	p.Lead = stats.MeanOf(leads)
	p.Test, p.FavoursA = stats.Wilcoxon(x, y)
	return p
}

// within treats the instances as fixed, and each replication as an observation.
// On one instance it is Welch's test.
func (m Matrix) within(a, b int) Pair {
	rows := m.shared(a, b)
	p := rows.tally(a, b)
	for _, row := range rows {
		weight := row[a].scale() / float64(len(rows))
		p.Lead.Add(weight, row[b].Summary)
		p.Lead.Add(-weight, row[a].Summary)
	}
	p.Test, p.FavoursA = p.Lead.Test(), p.Lead.Value > 0
	return p
}

// scale returns the factor that turns the cell's objectives into relative values.
func (c Cell) scale() float64 {
	if c.Mean <= 0 {
		return 0
	}
	return c.Relative / c.Mean
}
