package intake

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// A span is a window as it is written. One of its ends may be missing.
type span struct{ from, to string }

var (
	anyTime       = regexp.MustCompile(`^(|-|any|any ?time|all ?day|always|none)$`)
	withinSpan    = regexp.MustCompile(`\s*(\p{Pd}|−|\bto\b|\buntil\b)\s*`)
	beforeHalfDay = regexp.MustCompile(`\s+([ap]\.?m\b)`)
	betweenSpans  = regexp.MustCompile(`([\s,;/|&+]|\band\b|\bor\b)+`)
	plainNumber   = regexp.MustCompile(`^(0|[1-9]\d*)(\.\d+)?$`)
)

// spansOf gathers a row's windows, from one cell or from pairs of cells.
func spansOf(row textfile.Row) ([]span, error) {
	var spans []span
	if text := strings.ToLower(row.Text("windows")); !anyTime.MatchString(text) {
		text = beforeHalfDay.ReplaceAllString(withinSpan.ReplaceAllString(text, "-"), "$1")
		for _, part := range strings.Fields(betweenSpans.ReplaceAllString(text, " ")) {
			from, to, _ := strings.Cut(part, "-")
			if from == "" || to == "" {
				return nil, row.Errorf("windows: %s needs a start and an end, like 08:00-12:00", textfile.Quote(part))
			}
			spans = append(spans, span{from, to})
		}
	}
	for _, s := range []span{{row.Text("open"), row.Text("close")}, {row.Text("open_2"), row.Text("close_2")}} {
		if s != (span{}) {
			spans = append(spans, s)
		}
	}
	return spans, nil
}

// plainTimes reports whether windows are bare numbers, as in a benchmark, that are
// too large to be hours. A number with a leading zero, like 0800, is not bare.
func plainTimes(rows [][]span) bool {
	const lastHour = 48
	large := false
	for _, s := range slices.Concat(rows...) {
		if !plainNumber.MatchString(s.from) || !plainNumber.MatchString(s.to) {
			return false
		}
		to, _ := textfile.ParseNumber(s.to)
		large = large || to > lastHour
	}
	return large
}

func (s span) String() string { return textfile.Quote(s.from + "-" + s.to) }

// parseWindows puts spans in order, and joins those that overlap.
func parseWindows(spans []span, parse func(string) (float64, error)) ([]vrp.Window, error) {
	var windows []vrp.Window
	for _, s := range spans {
		from, fromErr := parse(cmp.Or(s.from, "0:00"))
		to, toErr := parse(cmp.Or(s.to, "24:00"))
		if err := cmp.Or(fromErr, toErr); err != nil {
			return nil, fmt.Errorf("the window %v: %w", s, err)
		}
		if to < from {
			return nil, fmt.Errorf("the window %v ends before it starts; write 5 pm as 17:00, and 2 am of the next day as 26:00", s)
		}
		windows = append(windows, vrp.Window{Open: from, Close: to})
	}
	slices.SortFunc(windows, func(a, b vrp.Window) int { return cmp.Compare(a.Open, b.Open) })
	var joined []vrp.Window
	for _, w := range windows {
		if last := len(joined) - 1; last >= 0 && w.Open <= joined[last].Close {
			joined[last].Close = max(joined[last].Close, w.Close)
		} else {
			joined = append(joined, w)
		}
	}
	return joined, nil
}
