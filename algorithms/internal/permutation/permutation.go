// Package permutation makes and checks orders of the customers 1 to n.
package permutation

import (
	"fmt"
	"math/rand/v2"
)

// Random returns the customers 1 to n in random order.
func Random(n int, random *rand.Rand) []int {
	order := random.Perm(n)
	for i := range order {
		order[i]++
	}
	return order
}

// Check reports why order does not hold each customer once. It uses seen, which
// has a place for the depot and each customer, as scratch space.
func Check(order []int, seen []bool) error {
	n := len(seen) - 1
	clear(seen)
	for _, c := range order {
		if c < 1 || c > n {
			return fmt.Errorf("it holds %d, but customers run from 1 to %d", c, n)
		}
		if seen[c] {
			return fmt.Errorf("it holds customer %d twice", c)
		}
		seen[c] = true
	}
	for c := 1; c <= n; c++ {
		if !seen[c] {
			return fmt.Errorf("it lacks customer %d", c)
		}
	}
	return nil
}

// Locate sets position[c] to the index of each customer c in order.
func Locate(position, order []int) {
	for i, c := range order {
		position[c] = i
	}
}

// Segment draws the ends of a segment [from, to) that is not empty, from n places.
func Segment(n int, random *rand.Rand) (from, to int) {
	from, to = random.IntN(n+1), random.IntN(n)
	if to >= from {
		return from, to + 1
	}
	return to, from
}
