package plots

import (
	"math"
	"slices"
	"strconv"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// A span is the range of an axis.
type span struct{ low, high float64 }

// spanOf returns the range of the finite values, or 0 to 1 if there are none.
func spanOf(lists ...[]float64) span {
	s := span{math.Inf(1), math.Inf(-1)}
	for _, values := range lists {
		for _, v := range values {
			if finite(v) {
				s = span{min(s.low, v), max(s.high, v)}
			}
		}
	}
	if s.low > s.high {
		return span{0, 1}
	}
	return s
}

func (s span) size() float64 { return s.high - s.low }

// padded leaves room for markers at both ends, and gives a single value some range.
func (s span) padded() span {
	room := 0.04 * s.size()
	if scale := math.Abs(s.high); room <= 1e-9*scale {
		if room = 0.01 * scale; room == 0 {
			room = 1
		}
	}
	return span{s.low - room, s.high + room}
}

func finite(x float64) bool { return !math.IsNaN(x) && !math.IsInf(x, 0) }

// roundTicks returns at most about n ticks, at multiples of 1, 2 or 5 times a power of ten.
func roundTicks(s span, n int) []plot.Tick {
	least := s.size() / float64(n)
	power := math.Floor(math.Log10(least))
	step := math.Pow(10, power)
	switch {
	case least > 5*step:
		step, power = 10*step, power+1
	case least > 2*step:
		step *= 5
	case least > step:
		step *= 2
	}
	largest := max(-s.low, s.high)
	return ticksEvery(s, step, func(v float64) string {
		if largest >= 1e9 || largest < 1e-5 {
			return strconv.FormatFloat(v, 'g', 10, 64)
		}
		return strconv.FormatFloat(v, 'f', max(0, -int(power)), 64)
	})
}

func ticksEvery(s span, step float64, label func(float64) string) []plot.Tick {
	var ticks []plot.Tick
	first := math.Ceil(s.low / step)
	for i := 0.0; i < 100 && (first+i)*step <= s.high+step*1e-9; i++ {
		v := (first + i) * step
		if v == 0 {
			v = 0 // not −0
		}
		ticks = append(ticks, plot.Tick{Value: min(v, s.high), Label: label(v)})
	}
	return ticks
}

// spacedTicks returns as many round ticks as can be read side by side in a width.
func spacedTicks(s span, width vg.Length) []plot.Tick {
	for n := int(width / 40); ; n-- {
		ticks := roundTicks(s, max(n, 2))
		crowded := slices.ContainsFunc(ticks, func(t plot.Tick) bool {
			return (centred.width(t.Label)+10)*vg.Length(len(ticks)) > width
		})
		if n <= 2 || !crowded {
			return ticks
		}
	}
}

// A frame is a pair of axes. An axis without ticks is not drawn.
type frame struct {
	xLabel, yLabel string
	x, y           span
	xTicks, yTicks []plot.Tick
}

// withTicks returns the frame with round ticks on both axes, to suit a canvas.
func (f frame) withTicks(c draw.Canvas) frame {
	f.xTicks, f.yTicks = spacedTicks(f.x, c.Size().X-40), roundTicks(f.y, max(4, int(c.Size().Y/20)))
	return f
}

func (f frame) plot() *plot.Plot {
	p := plot.New()
	p.BackgroundColor = nil
	setAxis(&p.X, f.xLabel, f.x, f.xTicks)
	setAxis(&p.Y, f.yLabel, f.y, f.yTicks)
	return p
}

func setAxis(a *plot.Axis, label string, s span, ticks []plot.Tick) {
	a.Min, a.Max, a.Padding = s.low, s.high, 0
	a.Label.Text, a.Label.Padding = label, 3
	a.Label.TextStyle.Font, a.Label.TextStyle.Color = centred.Font, ink
	a.Tick.Label.Font, a.Tick.Label.Color = centred.Font, ink
	a.Tick.Marker, a.Tick.Length = plot.ConstantTicks(ticks), 3
	a.Color, a.Tick.Color = grey, grey
	if len(ticks) == 0 {
		a.Width = 0
	}
}

// draw draws the axes and their grid, and returns the area inside them.
func (f frame) draw(c draw.Canvas) area {
	p := f.plot()
	a := area{Canvas: p.DataCanvas(c)}
	a.x, a.y = p.Transforms(&a.Canvas)
	for _, tick := range f.xTicks {
		a.StrokeLine2(solid(faint, 0.4), a.x(tick.Value), a.Min.Y, a.x(tick.Value), a.Max.Y)
	}
	for _, tick := range f.yTicks {
		a.StrokeLine2(solid(faint, 0.4), a.Min.X, a.y(tick.Value), a.Max.X, a.y(tick.Value))
	}
	p.Draw(c)
	return a
}

// An area is the inside of a frame. It places data on the canvas.
type area struct {
	draw.Canvas
	x, y func(float64) vg.Length
}

func (a area) at(x, y float64) vg.Point { return vg.Point{X: a.x(x), Y: a.y(y)} }

// panels lays out titled panels in rows. The shape is a panel's height ÷ its width.
func panels(titles []string, across int, shape vg.Length, paint func(i int, c draw.Canvas)) []part {
	const gap = 10
	across = max(1, min(across, len(titles)))
	width := (pageWidth - 2*margin + gap) / vg.Length(across)
	var rows []part
	for first := 0; first < len(titles); first += across {
		heads := newColumn(titles[first:min(first+across, len(titles))], width-2*gap)
		head := heads.height + 4
		if heads.width == 0 {
			head = 0
		}
		rows = append(rows, part{head + width*shape + 4, func(c draw.Canvas) {
			for i, title := range heads.lines {
				c := c
				c.Min.X += vg.Length(i) * width
				c.Max.X = c.Min.X + width - gap
				centred.write(c, vg.Point{X: c.Center().X, Y: c.Max.Y - head/2}, title...)
				paint(first+i, draw.Crop(c, 0, 0, 4, -head))
			}
		}})
	}
	return rows
}

// namedRows lays out one row for each name, over a horizontal axis. The names
// take a column of the given width, so that several such parts line up.
func namedRows(names column, f frame, paint func(i int, a area, y vg.Length)) part {
	const axisHeight, gap = 30, 8
	pitch := names.height + 5
	return part{vg.Length(len(names.lines))*pitch + axisHeight, func(c draw.Canvas) {
		inside := draw.Crop(c, names.width+gap, -gap, 0, 0)
		f.y = span{0, 1}
		if f.xTicks == nil {
			f.xTicks = spacedTicks(f.x, inside.Size().X)
		}
		a := f.draw(inside)
		for i, name := range names.lines {
			y := a.Max.Y - (vg.Length(i)+0.5)*pitch
			fromRight.write(c, vg.Point{X: c.Min.X + names.width, Y: y}, name...)
			paint(i, a, y)
		}
	}}
}

// nameWidth is the most that the names of rows may take.
const nameWidth = 0.5 * pageWidth
