package standout

import "fmt"

// Legend explains a table of results, in which the second test omits the named algorithm.
func Legend(omitted string) []string {
	return []string{
		"Fitness is the best objective of the runs, and time is their mean. Relative is value ÷ best, and t is (mean − value) ÷ (s ÷ √n).",
		"a, b: worse with 97.5%, 99% certainty. c, d: better with 97.5%, 99%. e, f: worse, better with 97.5% once " + omitted + " is omitted.",
	}
}

// Caveat warns the reader of such a table, with the test's false alarms among n algorithms.
func Caveat(n int) string {
	trials := max(1000, 600_000/max(1, n))
	return fmt.Sprintf("The thesis's test is unsound. It ignores the variation between runs, and sets one value against the standard error of a mean. "+
		"Given %d identical algorithms with normal noise, it marks at least one in %.1f%% of %d simulations.", n, 100*falseAlarms(n, trials), trials)
}
