// Package plural words a count of things.
package plural

import "strconv"

// Of returns "1 run" or "2 runs", for a noun whose plural adds an s.
func Of(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}
