// Package suggest words the error for a name that is not among the known ones.
package suggest

import (
	"fmt"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Unknown reports a name of some kind, such as "crossover", with the closest
// known name, or with all of them when none is close.
func Unknown(kind, name string, known []string) error {
	if near, ok := Closest(name, known); ok {
		return fmt.Errorf("unknown %s %q; did you mean %q?", kind, name, near)
	}
	if len(known) == 0 {
		return fmt.Errorf("unknown %s %q; there are none to choose from", kind, name)
	}
	return fmt.Errorf("unknown %s %q; choose from %s", kind, name, strings.Join(known, ", "))
}

// Closest returns the known name that name is most likely a slip for.
func Closest(name string, known []string) (string, bool) {
	const longestSlip = 100
	if len(name) > longestSlip {
		return "", false
	}
	// Two neighbours swapped are one slip, so each such spelling is tried at that price.
	letters := []rune(strings.ToLower(name))
	spellings := []string{string(letters)}
	for i := 1; i < len(letters); i++ {
		letters[i-1], letters[i] = letters[i], letters[i-1]
		spellings = append(spellings, string(letters))
		letters[i-1], letters[i] = letters[i], letters[i-1]
	}
	best, least := "", max(2, len(name)/3)+1
	for _, candidate := range known {
		for k, spelling := range spellings {
			if d := min(k, 1) + levenshtein.ComputeDistance(spelling, strings.ToLower(candidate)); d < least {
				best, least = candidate, d
			}
		}
	}
	return best, best != ""
}
