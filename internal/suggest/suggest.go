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
	best, least := "", max(2, len(name)/3)+1
	for _, candidate := range known {
		if d := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(candidate)); d < least {
			best, least = candidate, d
		}
	}
	return best, best != ""
}
