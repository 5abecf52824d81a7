package compatibility

import (
	"cmp"
	"math"
	"slices"
)

// A Tally rates each customer by its compatibility with the unrouted ones.
type Tally struct {
	matrix *Matrix
	scores []score
}

// A score sums one window's row and column.
type score struct {
	// infeasible counts the entries of −Inf, as in Table 4.3.
	infeasible int
	// total is (4.8), over the other entries.
	total float64
}

func (s *score) add(entry float64, sign int) {
	if math.IsInf(entry, -1) {
		s.infeasible += sign
	} else {
		s.total += float64(float64(sign) * entry)
	}
}

func (s score) compare(t score) int {
	return cmp.Or(cmp.Compare(t.infeasible, s.infeasible), cmp.Compare(s.total, t.total))
}

// Tally rates the customers with all of them unrouted. That takes quadratic
// time, so it gives up, with the ratings incomplete, once stopped returns true.
func (m *Matrix) Tally(stopped func() bool) *Tally {
	t := &Tally{m, make([]score, len(m.windows))}
	for row := 1; row < len(m.windows) && !stopped(); row++ {
		for column := 1; column < len(m.windows); column++ {
			entry := m.At(row, column)
			t.scores[row].add(entry, +1)
			if column != row {
				t.scores[column].add(entry, +1)
			}
		}
	}
	return t
}

// Clone returns a tally that changes independently of t.
func (t *Tally) Clone() *Tally { return &Tally{t.matrix, slices.Clone(t.scores)} }

// Remove takes a customer out of the ratings of those that remain unrouted.
func (t *Tally) Remove(customer int, unrouted []int) {
	m := t.matrix
	for gone := m.first[customer]; gone < m.first[customer+1]; gone++ {
		for _, c := range unrouted {
			for w := m.first[c]; w < m.first[c+1]; w++ {
				t.scores[w].add(m.At(gone, w), -1)
				t.scores[w].add(m.At(w, gone), -1)
			}
		}
	}
}

// Compare is negative if customer a is less compatible than b: it has more
// infeasible entries or, failing that, a lower total. A customer with several
// windows is rated by the least compatible.
func (t *Tally) Compare(a, b int) int { return t.worst(a).compare(t.worst(b)) }

func (t *Tally) worst(customer int) score {
	return slices.MinFunc(t.scores[t.matrix.first[customer]:t.matrix.first[customer+1]], score.compare)
}
