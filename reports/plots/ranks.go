package plots

import (
	"strconv"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// CriticalDifference draws the diagram of Demšar (2006). The labels are in order
// of mean rank, and differ reports whether a test tells two of them apart.
func CriticalDifference(palette Palette, labels []string, ranks []float64, differ func(i, j int) bool) *Figure {
	const axisHeight, barPitch, gap = 28, 4.5, 12
	texts := make([]string, len(labels))
	for i, label := range labels {
		texts[i] = label + " (" + strconv.FormatFloat(ranks[i], 'f', 2, 64) + ")"
	}
	names, bars := newColumn(texts, 0.3*pageWidth), cliques(len(labels), differ)
	onLeft, pitch := (len(labels)+1)/2, names.height+4
	barsHeight := vg.Length(len(bars)+1) * barPitch
	diagram := part{axisHeight + barsHeight + vg.Length(onLeft)*pitch, func(c draw.Canvas) {
		left, right, top := c.Min.X+names.width+gap, c.Max.X-names.width-gap, c.Max.Y-axisHeight
		x := func(rank float64) vg.Length {
			return left + (right-left)*vg.Length(rank-1)/vg.Length(max(1, len(labels)-1))
		}
		centred.write(c, vg.Point{X: c.Center().X, Y: top + 22}, "mean rank")
		c.StrokeLine2(solid(grey, 0.5), left, top, right, top)
		for _, tick := range roundTicks(span{1, float64(max(2, len(labels)))}, min(10, max(1, len(labels)-1))) {
			c.StrokeLine2(solid(grey, 0.5), x(tick.Value), top, x(tick.Value), top+3)
			centred.write(c, vg.Point{X: x(tick.Value), Y: top + 9}, tick.Label)
		}
		for i, label := range labels {
			row, end, offset, writer := i, left-gap/2, vg.Length(-5), fromRight
			if i >= onLeft {
				row, end, offset, writer = len(labels)-1-i, right+gap/2, 5, fromLeft
			}
			s, y := palette.style(label), top-barsHeight-(vg.Length(row)+0.5)*pitch
			c.StrokeLines(solid(s.colour, 0.8), []vg.Point{{X: x(ranks[i]), Y: top}, {X: x(ranks[i]), Y: y}, {X: end, Y: y}})
			s.mark(c, vg.Point{X: end, Y: y}, 2.3)
			writer.write(c, vg.Point{X: end + offset, Y: y}, names.lines[i]...)
		}
		for k, bar := range bars {
			y := top - vg.Length(k+1)*barPitch
			c.StrokeLine2(solid(ink, 2.2), x(ranks[bar.first])-2, y, x(ranks[bar.last])+2, y)
		}
	}}
	return newFigure("Critical-difference diagram: mean rank over the instances, with the best on the left. "+
		"A bar joins configurations that the tests cannot tell apart.", diagram)
}

type clique struct{ first, last int }

// cliques returns the longest runs of neighbours in which no two differ.
func cliques(n int, differ func(i, j int) bool) []clique {
	joins := func(first, next int) bool {
		for i := first; i < next; i++ {
			if differ(i, next) {
				return false
			}
		}
		return true
	}
	var found []clique
	for first := range n {
		last := first
		for last+1 < n && joins(first, last+1) {
			last++
		}
		if last > first && (len(found) == 0 || last > found[len(found)-1].last) {
			found = append(found, clique{first, last})
		}
	}
	return found
}
