package stats

import (
	"cmp"
	"slices"
)

// Holm adjusts the p-values of a family of tests (Holm, 1979). Rejecting those at
// or under a level keeps the chance of any false alarm under that level. A test
// that could not be made is no part of the family, and gets 1.
func Holm(family []Test) []float64 {
	adjusted := make([]float64, len(family))
	var order []int
	for i, test := range family {
		if adjusted[i] = 1; test.Warning == "" {
			order = append(order, i)
		}
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(family[i].P, family[j].P) })
	highest := 0.0
	for step, i := range order {
		highest = max(highest, float64(len(order)-step)*family[i].P)
		adjusted[i] = min(1, highest)
	}
	return adjusted
}
