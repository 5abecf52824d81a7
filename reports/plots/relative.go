package plots

import (
	"slices"
	"strconv"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vrplab/vrplab/analysis/stats"
)

// Relative draws each label's value relative to the best on each instance, as in
// the thesis's Figure 6.3. Each sample has one value for each instance: 1 for the
// best, and NaN for none. Past what stems can show, it draws a shaded grid.
func Relative(palette Palette, instances []string, ratios []Sample) *Figure {
	const mostStems, mostGroups = 80, 10
	if len(instances) > mostGroups || len(instances)*(len(ratios)+1) > mostStems {
		return shadedGrid(instances, ratios)
	}
	const axisWidth = 50
	names := newColumn(instances, (pageWidth-axisWidth)/vg.Length(max(1, len(instances)))-6)
	under := names.height + 6
	stems := part{170 + under, func(c draw.Canvas) {
		f := frame{yLabel: "relative to the best", x: span{0, float64(len(instances))}, y: span{1, sampleSpan(ratios).high}.padded()}
		f.yTicks = roundTicks(f.y, 6)
		a := f.draw(draw.Crop(c, 0, 0, under, 0))
		for i, name := range names.lines {
			a.StrokeLine2(solid(grey, 0.5), a.x(float64(i)+0.05), a.y(1), a.x(float64(i)+0.95), a.y(1))
			centred.write(c, vg.Point{X: a.x(float64(i) + 0.5), Y: c.Min.Y + under/2}, name...)
			for j, sample := range ratios {
				if v := sample.Values[i]; finite(v) {
					x, s := float64(i)+0.1+0.8*(float64(j)+0.5)/float64(len(ratios)), palette.style(sample.Label)
					a.StrokeLines(solid(s.colour, 1.3), []vg.Point{a.at(x, 1), a.at(x, v)})
					s.mark(a.Canvas, a.at(x, v), 2.4)
				}
			}
		}
	}}
	keys := make([]key, len(ratios))
	for j, sample := range ratios {
		keys[j] = markerKey(sample.Label, palette.style(sample.Label))
	}
	return newFigure("Each result relative to the best on its instance, which is 1. Lower is better.", stems, legend(keys))
}

// shadedGrid has a row for each instance and a column for each label.
func shadedGrid(instances []string, ratios []Sample) *Figure {
	var labels []string
	var all []float64
	for _, sample := range ratios {
		labels, all = append(labels, sample.Label), append(all, sample.sorted()...)
	}
	slices.Sort(all)
	darkest := max(stats.Quantile(all, 0.95)-1, 1e-9) // One outlier does not wash out the rest.
	rows := newColumn(instances, 0.22*pageWidth)
	left := rows.width + 5
	width := min(60, (pageWidth-2*margin-left)/vg.Length(max(1, len(labels))))
	heads, writeHead := columnHeads(labels, width)
	pitch, digits := rows.height+1, newPen(min(7, width/2.7), 0.5)
	grid := part{heads + vg.Length(len(instances))*pitch, func(c draw.Canvas) {
		c.Min.X += (c.Size().X - left - width*vg.Length(len(labels))) / 2
		for j := range labels {
			writeHead(c, j, vg.Point{X: c.Min.X + left + (vg.Length(j)+0.5)*width, Y: c.Max.Y - heads + 3})
		}
		for i, name := range rows.lines {
			y := c.Max.Y - heads - (vg.Length(i)+0.5)*pitch
			fromRight.write(c, vg.Point{X: c.Min.X + rows.width, Y: y}, name...)
			for j, sample := range ratios {
				x, excess := c.Min.X+left+vg.Length(j)*width, sample.Values[i]-1
				if finite(excess) {
					fill(c, tint(blue, 0.65*min(1, max(0, excess)/darkest)), box(x+0.3, y-pitch/2+0.3, x+width-0.3, y+pitch/2-0.3))
				}
				digits.write(c, vg.Point{X: x + width/2, Y: y}, shortPercent(excess))
			}
		}
	}}
	return newFigure("Per cent above the best on each instance, which is marked 0. Darker is worse.", grid)
}

// columnHeads sets names above columns: level if they fit, and otherwise upwards.
// It returns the height that they need.
func columnHeads(names []string, width vg.Length) (vg.Length, func(c draw.Canvas, j int, foot vg.Point)) {
	if fromLeft.width(names...) <= width-3 {
		heads := newColumn(names, width)
		return lineHeight + 4, func(c draw.Canvas, j int, foot vg.Point) {
			centred.write(c, foot.Add(vg.Point{Y: lineHeight / 2}), heads.lines[j]...)
		}
	}
	heads := newColumn(names, 120)
	for length := vg.Length(160); heads.height > max(width, lineHeight) && length < 2000; length += 40 {
		heads = newColumn(names, length)
	}
	return heads.width + 4, func(c draw.Canvas, j int, foot vg.Point) { fromLeft.writeUpwards(c, foot, heads.lines[j]...) }
}

// shortPercent writes a share in at most four characters.
func shortPercent(share float64) string {
	switch percent := 100 * share; {
	case !finite(percent):
		return "–"
	case percent < 1e-7:
		return "0"
	case percent < 0.995:
		return strconv.FormatFloat(percent, 'f', 2, 64)
	case percent < 99.5:
		return strconv.FormatFloat(percent, 'f', 1, 64)
	case percent < 999.5:
		return strconv.FormatFloat(percent, 'f', 0, 64)
	}
	return ">999"
}
