package plots

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

var (
	paper = color.NRGBA{0xff, 0xff, 0xff, 0xff}
	ink   = color.NRGBA{0x22, 0x22, 0x22, 0xff}
	grey  = color.NRGBA{0x77, 0x77, 0x77, 0xff}
	faint = color.NRGBA{0xe6, 0xe6, 0xe6, 0xff}
	blue  = color.NRGBA{0x00, 0x72, 0xb2, 0xff}
)

// colours is the colour-blind-safe set of Okabe and Ito, without the yellow,
// which is lost on white.
var colours = []color.NRGBA{
	blue, {0xd5, 0x5e, 0x00, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xe6, 0x9f, 0x00, 0xff},
	{0xcc, 0x79, 0xa7, 0xff}, {0x56, 0xb4, 0xe9, 0xff}, ink,
}

var dashes = [][]vg.Length{nil, {5, 2}, {1.5, 1.5}, {6, 2, 1.5, 2}, {9, 3}}

var (
	circle   = shape{}
	square   = shape{corners: 4, turn: 0.125, size: 1.25}
	downward = shape{corners: 3, turn: 0.75, size: 1.4}
	shapes   = []shape{
		circle, square, {corners: 3, turn: 0.25, size: 1.4}, {corners: 4, size: 1.3}, downward,
		{corners: 5, turn: 0.25, size: 1.5, star: true}, {corners: 3, size: 1.4}, {corners: 3, turn: 0.5, size: 1.4},
	}
)

// A Palette gives each label a colour and a marker. Once the seven colours are
// used, they return with other markers and with dashed lines.
type Palette struct{ index map[string]int }

// NewPalette returns the palette for these labels, in order. Any other label is grey.
func NewPalette(labels ...string) Palette {
	p := Palette{index: make(map[string]int, len(labels))}
	for _, label := range labels {
		if _, seen := p.index[label]; !seen {
			p.index[label] = len(p.index)
		}
	}
	return p
}

func (p Palette) style(label string) style {
	if i, ok := p.index[label]; ok {
		return nthStyle(i)
	}
	return style{colour: grey}
}

type style struct {
	colour color.NRGBA
	shape  shape
	dashes []vg.Length
}

func nthStyle(i int) style {
	round, place := i/len(colours), i%len(colours)
	return style{colours[place], shapes[(place+round)%len(shapes)], dashes[round%len(dashes)]}
}

func (s style) line(width vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: s.colour, Width: width, Dashes: s.dashes}
}

func (s style) mark(c draw.Canvas, at vg.Point, radius vg.Length) {
	c.SetColor(s.colour)
	c.Fill(s.shape.path(at, radius))
}

// A shape is a regular polygon or star, or with no corners a circle. Its size
// makes it look as heavy as the circle.
type shape struct {
	corners    int
	turn, size float64
	star       bool
}

func (s shape) path(centre vg.Point, radius vg.Length) vg.Path {
	var path vg.Path
	if s.corners == 0 {
		path.Move(centre.Add(vg.Point{X: radius}))
		path.Arc(centre, radius, 0, 2*math.Pi)
	}
	points := s.corners
	if s.star {
		points *= 2
	}
	for i := range points {
		reach := radius * vg.Length(s.size)
		if s.star && i%2 == 1 {
			reach /= 2
		}
		sin, cos := math.Sincos(2 * math.Pi * (s.turn + float64(i)/float64(points)))
		if at := centre.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(reach)); i == 0 {
			path.Move(at)
		} else {
			path.Line(at)
		}
	}
	path.Close()
	return path
}

// tint mixes a colour with white; a strength of 1 is the colour itself.
func tint(c color.NRGBA, strength float64) color.NRGBA {
	mix := func(v uint8) uint8 { return uint8(255 - strength*float64(255-v)) }
	return color.NRGBA{mix(c.R), mix(c.G), mix(c.B), 0xff}
}

func solid(c color.Color, width vg.Length) draw.LineStyle {
	return draw.LineStyle{Color: c, Width: width}
}

func fill(c draw.Canvas, colour color.Color, r vg.Rectangle) {
	c.SetColor(colour)
	c.Fill(r.Path())
}

func box(left, bottom, right, top vg.Length) vg.Rectangle {
	return vg.Rectangle{Min: vg.Point{X: left, Y: bottom}, Max: vg.Point{X: right, Y: top}}
}
