package nearby

import (
	"cmp"
	"slices"
)

// leastChoice is how many of the nearest customers, at least, compete for a list that heeds windows.
const leastChoice = 160

type neighbour struct {
	customer   int
	remoteness float64
}

func (a neighbour) before(b neighbour) bool {
	return a.remoteness < b.remoteness || a.remoteness == b.remoteness && a.customer < b.customer
}

// Neighbours returns the customers that best precede or follow u, nearest first.
// A list is made when it is first asked for, so a stopped run need not wait for all.
func (m *Map) Neighbours(u int) []int {
	if m.lists[u] == nil {
		m.lists[u] = m.timely(u, m.candidates(u))
	}
	return m.lists[u]
}

// Lists returns the customers nearest to u, and then its Neighbours. It keeps neither.
func (m *Map) Lists(u int) (nearest, timely []int) {
	found := m.candidates(u)
	if nearest = m.listOf(found); !m.windows {
		return nearest, nearest
	}
	return nearest, m.timely(u, found)
}

// Beside returns a few customers that lie about u, at next to no cost.
func (m *Map) Beside(u int) []int { return m.cells().beside(u) }

func (m *Map) choice() int {
	if m.windows {
		return max(leastChoice, 5*m.size/2)
	}
	return m.size
}

func (m *Map) cells() *grid {
	if m.grid == nil {
		m.grid = newGrid(m.model.Problem(), max(m.choice(), smallestCell))
	}
	return m.grid
}

// candidates returns the nearest, in no order. The next call overwrites them.
func (m *Map) candidates(u int) []neighbour {
	m.found = m.found[:0]
	m.cells().around(u, func(v int) {
		if v != u && m.mayShare(u, v) {
			m.found = append(m.found, neighbour{v, min(m.Length(u, v), m.Length(v, u))})
		}
	})
	return least(m.found, m.choice())
}

// mayShare reports whether one tour may serve both of two customers.
func (m *Map) mayShare(u, v int) bool {
	if !m.restricted {
		return true
	}
	a, b := &m.model.Problem().Nodes[u], &m.model.Problem().Nodes[v]
	return (a.Group == 0 || a.Group != b.Group) && (len(a.Vehicles) == 0 || slices.ContainsFunc(a.Vehicles, b.Admits))
}

func (m *Map) timely(u int, found []neighbour) []int {
	for k := 0; m.windows && k < len(found); k++ {
		v := found[k].customer
		found[k].remoteness = min(m.Length(u, v)+m.Mismatch(u, v), m.Length(v, u)+m.Mismatch(v, u))
	}
	return m.listOf(found)
}

func (m *Map) listOf(found []neighbour) []int {
	found = least(found, m.size)
	slices.SortFunc(found, func(a, b neighbour) int {
		return cmp.Or(cmp.Compare(a.remoteness, b.remoteness), a.customer-b.customer)
	})
	list := make([]int, len(found))
	for k, n := range found {
		list[k] = n.customer
	}
	return list
}

// least moves the k least remote to the front, by Hoare's selection, and returns them.
func least(all []neighbour, k int) []neighbour {
	for low, high := 0, len(all)-1; k < len(all) && low < high; {
		pivot, i, j := all[k], low, high
		for i <= j {
			for all[i].before(pivot) {
				i++
			}
			for pivot.before(all[j]) {
				j--
			}
			if i <= j {
				all[i], all[j] = all[j], all[i]
				i, j = i+1, j-1
			}
		}
		if j < k {
			low = i
		}
		if k < i {
			high = j
		}
	}
	return all[:min(k, len(all))]
}
