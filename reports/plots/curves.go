package plots

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A Panel is one of a figure's small plots, such as that of one instance.
type Panel struct {
	Title  string
	Curves []Curve
}

// A Curve is a line through finite points, in order of X.
type Curve struct {
	Label string
	X, Y  []float64
	// Current may hold a second value for each X, which is drawn thinly.
	Current []float64
}

// Convergence draws searches as in the thesis's Figure 5.1: each curve's Y is the
// incumbent, drawn thick, and Current the solution at hand. A start far above the
// rest is cut off, so that the end can be seen.
func Convergence(palette Palette, xLabel string, list ...Panel) *Figure {
	f := curves{palette: palette, xLabel: xLabel, yLabel: "objective", steps: true, ySpan: settledSpan}.figure(list)
	f.Caption = "The incumbent's objective during the search."
	if slices.ContainsFunc(allCurves(list), func(c Curve) bool { return c.Current != nil }) {
		f.Caption = "The objective during the search: the incumbent's is thick, and the current solution's (or a population's mean) thin."
	}
	return f
}

// Lines draws any series against a common axis, such as diversity by generation.
func Lines(palette Palette, xLabel, yLabel string, list ...Panel) *Figure {
	return curves{palette: palette, xLabel: xLabel, yLabel: yLabel, ySpan: wholeSpan}.figure(list)
}

// Profile draws the performance profile of Dolan and Moré (2002). Each sample has
// one ratio to the best for each instance; one that is not finite is never reached.
func Profile(palette Palette, ratios []Sample) *Figure {
	end := sampleSpan(ratios).padded().high
	var panel Panel
	for _, sample := range ratios {
		curve := Curve{Label: sample.Label, X: []float64{1}, Y: []float64{0}}
		for i, ratio := range sample.sorted() {
			share := float64(i+1) / float64(len(sample.Values))
			if last := len(curve.X) - 1; ratio <= curve.X[last] {
				curve.Y[last] = share
			} else {
				curve.X, curve.Y = append(curve.X, ratio), append(curve.Y, share)
			}
		}
		curve.X, curve.Y = append(curve.X, end), append(curve.Y, curve.Y[len(curve.Y)-1])
		panel.Curves = append(panel.Curves, curve)
	}
	f := curves{
		palette: palette, xLabel: "ratio to the instance's best mean", yLabel: "share of instances",
		steps: true, ySpan: func([]Curve) span { return span{0, 1} },
	}.figure([]Panel{panel})
	f.Caption = "Performance profile: the share of instances on which a configuration is within a given ratio of the best. Higher is better."
	return f
}

// curves holds the settings of a figure made of lines.
type curves struct {
	palette        Palette
	xLabel, yLabel string
	steps          bool
	ySpan          func([]Curve) span
}

func (s curves) figure(list []Panel) *Figure {
	var keys []key
	for _, curve := range allCurves(list) {
		if curve.Label != "" && !slices.ContainsFunc(keys, func(k key) bool { return k.name == curve.Label }) {
			keys = append(keys, lineKey(curve.Label, s.palette.style(curve.Label)))
		}
	}
	titles, shape := make([]string, len(list)), vg.Length(0.62)
	for i, panel := range list {
		titles[i] = panel.Title
	}
	if len(list) == 1 {
		shape = 0.45
	}
	parts := panels(titles, 2, shape, func(i int, c draw.Canvas) { s.paint(c, list[i].Curves) })
	return newFigure("", append(parts, legend(keys))...)
}

func (s curves) paint(c draw.Canvas, list []Curve) {
	var xs [][]float64
	for _, curve := range list {
		xs = append(xs, curve.X)
	}
	a := frame{xLabel: s.xLabel, yLabel: s.yLabel, x: spanOf(xs...).padded(), y: s.ySpan(list).padded()}.withTicks(c).draw(c)
	for _, curve := range list {
		style := s.styleOf(curve)
		a.StrokeLines(solid(tint(style.colour, 0.6), 0.4), a.ClipLinesY(a.line(curve.X, curve.Current, false))...)
	}
	for i, curve := range list {
		style, line := s.styleOf(curve), a.line(curve.X, curve.Y, s.steps)
		a.StrokeLines(style.line(1.3), a.ClipLinesY(line)...)
		// Each curve's markers are offset from the others', so that equal curves both show.
		for k := 0; k < 3 && len(line) > 0 && curve.Label != ""; k++ {
			share := (vg.Length(k) + (vg.Length(i)+0.5)/vg.Length(len(list))) / 3
			if at := along(line, share); a.Contains(at) {
				style.mark(a.Canvas, at, 2.3)
			}
		}
	}
}

func (s curves) styleOf(curve Curve) style {
	if curve.Label == "" {
		return nthStyle(0)
	}
	return s.palette.style(curve.Label)
}

// line returns the corners of a line through the points. With steps, each value
// holds until the next.
func (a area) line(xs, ys []float64, steps bool) []vg.Point {
	var line []vg.Point
	for i, y := range ys {
		if steps && i > 0 && i < len(ys)-1 && y == ys[i-1] {
			continue
		}
		if steps && i > 0 {
			line = append(line, a.at(xs[i], ys[i-1]))
		}
		line = append(line, a.at(xs[i], y))
	}
	return line
}

// along returns the point of a line at a share of its way from left to right.
func along(line []vg.Point, share vg.Length) vg.Point {
	x := line[0].X + share*(line[len(line)-1].X-line[0].X)
	for i := 1; i < len(line); i++ {
		if from, to := line[i-1], line[i]; to.X > x {
			return from.Add(to.Sub(from).Scale((x - from.X) / (to.X - from.X)))
		}
	}
	return line[len(line)-1]
}

func allCurves(list []Panel) []Curve {
	var all []Curve
	for _, panel := range list {
		all = append(all, panel.Curves...)
	}
	return all
}

func wholeSpan(list []Curve) span {
	var ys [][]float64
	for _, curve := range list {
		ys = append(ys, curve.Y, curve.Current)
	}
	return spanOf(ys...)
}

// settledSpan leaves out what the first tenth of a search has far above the rest.
func settledSpan(list []Curve) span {
	var later [][]float64
	for _, curve := range list {
		later = append(later, curve.Y[len(curve.Y)/10:])
	}
	s := wholeSpan(list)
	s.high = min(s.high, max(s.low+2*(spanOf(later...).high-s.low), 1.25*s.low))
	return s
}
