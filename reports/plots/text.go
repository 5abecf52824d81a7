package plots

import (
	"math"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vrplab/vrplab/reports/table"
)

const (
	fontSize   = vg.Length(8)
	lineHeight = vg.Length(9.5)
	// mostLines bounds a wrapped name, and mostRunes the work of wrapping it.
	mostLines = 4
	mostRunes = 240
)

// A pen sets text. Its anchor is the share of the text's width that lies left of
// the point at which it is set: 0, 0.5 or 1.
type pen struct {
	text.Style
	anchor vg.Length
}

var (
	fromLeft  = newPen(fontSize, 0)
	centred   = newPen(fontSize, 0.5)
	fromRight = newPen(fontSize, 1)
)

func newPen(size, anchor vg.Length) pen {
	face := font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
	return pen{text.Style{Color: ink, Font: face, Handler: plot.DefaultTextHandler}, anchor}
}

// write sets lines of text, centred vertically on a point.
func (p pen) write(c draw.Canvas, at vg.Point, lines ...string) {
	face := p.Handler.Cache().Lookup(p.Font, p.Font.Size)
	baseline := at.Y + vg.Length(len(lines)-1)*lineHeight/2 - 0.35*p.Font.Size
	c.SetColor(p.Color)
	for i, line := range lines {
		c.FillString(face, vg.Point{X: at.X - p.anchor*p.width(line), Y: baseline - vg.Length(i)*lineHeight}, line)
	}
}

// writeUpwards is write, turned by a quarter.
func (p pen) writeUpwards(c draw.Canvas, at vg.Point, lines ...string) {
	c.Push()
	defer c.Pop()
	c.Translate(at)
	c.Rotate(math.Pi / 2)
	p.write(c, vg.Point{}, lines...)
}

// width returns the width of the widest line. A browser sets the scripts that
// our font lacks in another, whose characters are a full em wide.
func (p pen) width(lines ...string) vg.Length {
	var widest vg.Length
	for _, line := range lines {
		width := p.Width(line)
		for _, r := range line {
			if r >= '\u2e80' {
				width += p.Font.Size - p.Width(string(r))
			}
		}
		widest = max(widest, width)
	}
	return widest
}

// wrap breaks a name into lines of at most the given width, after a separator
// where there is one. A name that is too long even so loses its middle lines.
func (p pen) wrap(name string, width vg.Length) []string {
	rest := []rune(strings.TrimSpace(table.OneLine(strings.ToValidUTF8(name, "\uFFFD"))))
	if len(rest) > mostRunes {
		rest = append(rest[:mostRunes/2], rest[len(rest)-mostRunes/2:]...)
	}
	var lines []string
	for len(rest) > 0 {
		n := p.fitting(rest, width)
		lines = append(lines, strings.TrimSpace(string(rest[:n])))
		rest = rest[n:]
	}
	if len(lines) > mostLines {
		lines = append(append(lines[:mostLines-2], "…"), lines[len(lines)-1])
	}
	return lines
}

// fitting returns how many of the runes go on one line.
func (p pen) fitting(runes []rune, width vg.Length) int {
	if p.width(string(runes)) <= width {
		return len(runes)
	}
	n, used := 1, p.width(string(runes[0]))
	for ; n < len(runes); n++ {
		if used += p.width(string(runes[n])); used > width {
			break
		}
	}
	for _, separators := range []string{" ,;", "/_-="} {
		for i := n; i > n/2; i-- {
			if strings.ContainsRune(separators, runes[i-1]) {
				return i
			}
		}
	}
	return n
}

// A column is a list of names, wrapped to one width.
type column struct {
	lines         [][]string
	width, height vg.Length // of the largest name
}

func newColumn(names []string, mostWidth vg.Length) column {
	col := column{height: lineHeight}
	for _, name := range names {
		lines := fromLeft.wrap(name, mostWidth)
		col.lines = append(col.lines, lines)
		col.width = max(col.width, fromLeft.width(lines...))
		col.height = max(col.height, vg.Length(len(lines))*lineHeight)
	}
	return col
}

// A key is one entry of a legend. Its sample is drawn around a point.
type key struct {
	name   string
	sample func(c draw.Canvas, at vg.Point)
}

const sampleWidth = vg.Length(22)

func markerKey(name string, s style) key {
	return key{name, func(c draw.Canvas, at vg.Point) { s.mark(c, at, 2.6) }}
}

func lineKey(name string, s style) key {
	return key{name, func(c draw.Canvas, at vg.Point) {
		c.StrokeLine2(s.line(1.3), at.X-sampleWidth/2, at.Y, at.X+sampleWidth/2, at.Y)
		s.mark(c, at, 2.3)
	}}
}

// legend sets keys under a figure, where they cover no data, in as many columns as fit.
func legend(keys []key) part {
	if len(keys) == 0 {
		return part{paint: func(draw.Canvas) {}}
	}
	const gap, room = 4, pageWidth - 2*margin
	names := make([]string, len(keys))
	for i, k := range keys {
		names[i] = k.name
	}
	col := newColumn(names, room/2-sampleWidth-3*gap)
	width, height := sampleWidth+col.width+3*gap, col.height+2
	across := max(1, int(room/width))
	down := (len(keys) + across - 1) / across
	across = (len(keys) + down - 1) / down
	return part{vg.Length(down)*height + gap, func(c draw.Canvas) {
		left := c.Center().X - vg.Length(across)*width/2
		for i, k := range keys {
			at := vg.Point{X: left + vg.Length(i/down)*width + sampleWidth/2, Y: c.Max.Y - gap - (vg.Length(i%down)+0.5)*height}
			k.sample(c, at)
			fromLeft.write(c, at.Add(vg.Point{X: sampleWidth/2 + gap}), col.lines[i]...)
		}
	}}
}
