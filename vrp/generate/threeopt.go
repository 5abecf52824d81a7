package generate

import (
	"slices"

	"github.com/vrplab/vrplab/vrp"
)

// threeOpt orders customers so that no exchange of three legs shortens the round
// trip from the depot (Lin 1965).
func threeOpt(p *vrp.Problem, customers []int) []int {
	nodes := append([]int{0}, customers...)
	t := trip{stops: make([]int, len(nodes)+1), distance: make([][]float64, len(nodes))}
	for i, from := range nodes {
		t.stops[i] = i
		for _, to := range nodes {
			t.distance[i] = append(t.distance[i], p.Distance(from, to))
		}
	}
	for improved := true; improved; {
		improved = false
		for i := 1; i < len(nodes); i++ {
			for j := i + 1; j < len(nodes); j++ {
				for k := j + 1; k <= len(nodes); k++ {
					improved = t.reconnect(i, j, k) || improved
				}
			}
		}
	}
	route := make([]int, len(customers))
	for i := range route {
		route[i] = nodes[t.stops[i+1]]
	}
	return route
}

// A trip starts and ends at stop 0.
type trip struct {
	stops    []int
	distance [][]float64
}

// reconnect cuts the legs into stops i, j and k, and takes the first shorter way
// to join the two stretches between them. Three reversals give all seven ways.
func (t trip) reconnect(i, j, k int) bool {
	s, d := t.stops, t.distance
	before, after := s[i-1], s[k]
	length := d[before][s[i]] + d[s[j-1]][s[j]] + d[s[k-1]][after]
	for way := 1; way < 8; way++ {
		flipFirst, flipSecond, flipWhole := way&1 != 0, way&2 != 0, way&4 != 0
		a, b, c, e := s[i], s[j-1], s[j], s[k-1]
		if flipFirst {
			a, b = b, a
		}
		if flipSecond {
			c, e = e, c
		}
		if flipWhole {
			a, e = e, a
		}
		if d[before][a]+d[b][c]+d[e][after] < length-1e-9 {
			reverseIf(flipFirst, s[i:j])
			reverseIf(flipSecond, s[j:k])
			reverseIf(flipWhole, s[i:k])
			return true
		}
	}
	return false
}

func reverseIf(flip bool, stops []int) {
	if flip {
		slices.Reverse(stops)
	}
}
