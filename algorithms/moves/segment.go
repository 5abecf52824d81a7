package moves

// A Segment is a run of stops in one tour, which may include reloads. An empty
// one is a gap between two stops. It lasts until the move that got it returns.
type Segment struct {
	track       *track
	first, last int
	reversed    bool
}

// Len returns the number of stops.
func (g Segment) Len() int { return g.last - g.first + 1 }

// Node returns the customer at the segment's first stop, or 0 for the depot.
func (g Segment) Node() int {
	if !g.valid() || g.Len() == 0 {
		return 0
	}
	return g.track.nodes[g.first]
}

// Orphan reports whether the segment is in no vehicle's tour.
func (g Segment) Orphan() bool { return g.track.id == orphanID }

// SameTour reports whether two segments are in one tour.
func (g Segment) SameTour(h Segment) bool { return g.track == h.track }

// Precedes reports whether the segment ends before another starts, in one tour.
func (g Segment) Precedes(h Segment) bool { return g.track == h.track && g.last < h.first }

// Before returns the gap before the segment.
func (g Segment) Before() Segment { return g.span(g.first, g.first-1) }

// After returns the gap after the segment.
func (g Segment) After() Segment { return g.span(g.last+1, g.last) }

// Next returns the n stops after the segment.
func (g Segment) Next(n int) Segment { return g.span(g.last+1, g.last+n) }

// Previous returns the n stops before the segment.
func (g Segment) Previous(n int) Segment { return g.span(g.first-n, g.first-1) }

// To returns the stops from the start of the segment to the end of another in its tour.
func (g Segment) To(h Segment) Segment {
	if g.track != h.track {
		return g.span(0, 0)
	}
	return g.span(g.first, h.last)
}

// Tour returns all the stops of the segment's tour, but the depot at either end.
func (g Segment) Tour() Segment { return g.span(1, len(g.track.nodes)-2) }

// Route returns the customers of the route in which the segment starts.
func (g Segment) Route() Segment {
	route := g.Tour()
	for _, reload := range g.track.reloads {
		if reload >= g.first {
			route.last = reload - 1
			break
		}
		route.first = reload + 1
	}
	return route
}

// Reversed returns the segment backwards, to be put in place of another.
func (g Segment) Reversed() Segment { return Segment{g.track, g.first, g.last, !g.reversed} }

func (g Segment) span(first, last int) Segment { return Segment{g.track, first, last, false} }

func (g Segment) valid() bool {
	return g.first >= 1 && g.last >= g.first-1 && g.last <= len(g.track.nodes)-2
}

// An Edit replaces a segment. The edits of one change must not overlap, and those
// at one gap apply in order. A customer that they leave out becomes an orphan.
type Edit struct{ old, with Segment }

// Replace puts a copy of one segment in the place of another, or in a gap.
func Replace(old, with Segment) Edit { return Edit{old, with} }

// Remove takes a segment out of its tour.
func Remove(old Segment) Edit { return Edit{old, old.Before()} }
