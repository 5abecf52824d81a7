// Package compatibility measures how well time windows fit together (§4.1.2).
package compatibility

import (
	"math"

	"github.com/vrplab/vrplab/vrp"
)

// A Matrix is the time window compatibility matrix. It has a row and a column
// for each window of each node, the depot's first. Entries are computed when
// they are asked for, so its size is linear in the problem's.
type Matrix struct {
	problem *vrp.Problem
	windows []window
	// The rows of node i are first[i] up to first[i+1].
	first []int
}

type window struct {
	vrp.Window
	node int
}

// New returns the matrix of a problem. A node without windows takes the depot's.
func New(p *vrp.Problem) *Matrix {
	const endless = 1e9 // Stands for an endless day, and keeps (4.7) finite.
	day := p.Nodes[0].Span()
	if math.IsInf(day.Close, 1) {
		day.Close = day.Open + endless
	}
	m := &Matrix{problem: p, first: []int{0}}
	for i, node := range p.Nodes {
		if i == 0 || len(node.Windows) == 0 {
			node.Windows = []vrp.Window{day}
		}
		for _, w := range node.Windows {
			if math.IsInf(w.Close, 1) {
				w.Close = max(w.Open, day.Close)
			}
			m.windows = append(m.windows, window{w, i})
		}
		m.first = append(m.first, len(m.windows))
	}
	return m
}

// At returns (4.7): the overlap of the column's window with the arrivals from
// the row's. It is negative if the vehicle must wait, and −Inf if it comes too late.
func (m *Matrix) At(row, column int) float64 {
	from, to := m.windows[row], m.windows[column]
	service := m.problem.Nodes[from.node].Service
	earliest := m.problem.Arrival(from.node, to.node, from.Open+service)
	if earliest >= to.Close {
		return math.Inf(-1)
	}
	latest := m.problem.Arrival(from.node, to.node, from.Close+service)
	return min(latest, to.Close) - max(earliest, to.Open)
}
