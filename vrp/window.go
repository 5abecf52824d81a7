package vrp

import (
	"cmp"
	"math"
	"slices"
)

// Span returns the period from the node's first opening to its last closing.
// A node with no windows is open from 0 to +Inf.
func (n *Node) Span() Window {
	if len(n.Windows) == 0 {
		return Window{0, math.Inf(1)}
	}
	return Window{n.Windows[0].Open, n.Windows[len(n.Windows)-1].Close}
}

// Deadline returns the latest arrival at the node, with its allowed lateness.
func (n *Node) Deadline() float64 { return n.Span().Close + n.MaxLateness }

// Serve returns when service starts for a vehicle that arrives at the given
// time, and how late that is. Service starts as early as is allowed: at once in
// a window or within the allowed lateness after one, and otherwise when the next
// window opens. If no window is left, ok is false.
func (n *Node) Serve(arrival float64) (start, lateness float64, ok bool) {
	for k, w := range n.Windows {
		if arrival <= w.Close+Tolerance {
			if k > 0 && arrival < w.Open-Tolerance && arrival <= n.Windows[k-1].Close+n.MaxLateness+Tolerance {
				return arrival, arrival - n.Windows[k-1].Close, true
			}
			return max(arrival, w.Open), 0, true
		}
	}
	lateness = max(0, arrival-n.Span().Close)
	return arrival, lateness, lateness <= n.MaxLateness+Tolerance
}

// JoinWindows puts windows in order, and joins those that overlap. It reuses the slice.
func JoinWindows(windows []Window) []Window {
	slices.SortFunc(windows, func(a, b Window) int { return cmp.Compare(a.Open, b.Open) })
	joined := windows[:0]
	for _, w := range windows {
		if last := len(joined) - 1; last >= 0 && w.Open <= joined[last].Close {
			joined[last].Close = max(joined[last].Close, w.Close)
		} else {
			joined = append(joined, w)
		}
	}
	return joined
}
