package plots

import (
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/vrplab/vrplab/vrp"
)

// A textSpy notes where each text lands. Points are complex numbers, so that a
// transform is a product and a sum.
type textSpy struct {
	*vgsvg.Canvas
	stack []transform
	texts []placedText
}

type transform struct{ turn, shift complex128 }

type placedText struct {
	text string
	vg.Rectangle
}

func (s *textSpy) top() *transform { return &s.stack[len(s.stack)-1] }
func (s *textSpy) Push()           { s.stack = append(s.stack, *s.top()) }
func (s *textSpy) Pop()            { s.stack = s.stack[:len(s.stack)-1] }
func (s *textSpy) Rotate(r float64) {
	s.top().turn *= cmplx.Rect(1, r)
}
func (s *textSpy) Translate(p vg.Point) { s.top().shift = s.place(p.X, p.Y) }

func (s *textSpy) place(x, y vg.Length) complex128 {
	return s.top().shift + s.top().turn*complex(float64(x), float64(y))
}

func (s *textSpy) FillString(face font.Face, at vg.Point, text string) {
	a, b := s.place(at.X, at.Y-0.2*face.Font.Size), s.place(at.X+face.Width(text), at.Y+0.75*face.Font.Size)
	s.texts = append(s.texts, placedText{text, box(vg.Length(min(real(a), real(b))), vg.Length(min(imag(a), imag(b))),
		vg.Length(max(real(a), real(b))), vg.Length(max(imag(a), imag(b))))})
}

func checkLayout(t *testing.T, f *Figure) {
	t.Helper()
	spy := &textSpy{Canvas: vgsvg.New(pageWidth, f.height()), stack: []transform{{turn: 1}}}
	f.paint(spy)
	for i, a := range spy.texts {
		if !(a.Min.X >= 0 && a.Min.Y >= 0 && a.Max.X <= pageWidth && a.Max.Y <= f.height()) {
			t.Fatalf("%q is cut off, at %v", a.text, a.Rectangle)
		}
		for _, b := range spy.texts[:i] {
			if a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y {
				t.Fatalf("%q overlaps %q", a.text, b.text)
			}
		}
	}
}

// gallery draws every kind of figure, of values that lie within a range.
func gallery(instances, labels int, name string, low, high float64) map[string]*Figure {
	random := rand.New(rand.NewPCG(1, 2))
	values := func(n int, low, high float64) []float64 {
		out := make([]float64, n)
		for i := range out {
			out[i] = low + (high-low)*random.Float64()
		}
		return out
	}
	names := func(n int) []string {
		out := make([]string, n)
		for i := range out {
			out[i] = fmt.Sprint(name, i)
		}
		return out
	}
	palette, panel, group := NewPalette(names(labels)...), Panel{Title: name}, Group{Title: name}
	var samples, ratios []Sample
	var ranks []float64
	for j, label := range names(labels) {
		samples, ratios = append(samples, Sample{label, values(instances, low, high)}), append(ratios, Sample{label, values(instances, 1, 1+high-low)})
		panel.Curves = append(panel.Curves, Curve{label, []float64{0, low, high}, values(3, low, high), values(3, low, high)})
		group.Estimates, ranks = append(group.Estimates, Estimate{label, low, low, high}), append(ranks, float64(j+1))
	}
	ratios[0].Values[0] = math.NaN()
	p := &vrp.Problem{Fleet: []vrp.VehicleType{{Capacity: 1}}, Nodes: make([]vrp.Node, labels+2)}
	var solution vrp.Solution
	for c := 1; c <= labels; c++ {
		p.Nodes[c] = vrp.Node{X: values(1, low, high)[0], Y: values(1, low, high)[0], Service: 1}
		solution.Tours = append(solution.Tours, vrp.Tour{Routes: [][]int{{c}}})
	}
	checked := vrp.Check(p, solution)
	clusters := Clustering{name, values(9, low, high), values(9, low, high), make([]int, 9), []float64{low}, []float64{low}}
	return map[string]*Figure{
		"convergence": Convergence(palette, "iteration", panel, panel, panel),
		"lines":       Lines(palette, "x", "y", panel),
		"profile":     Profile(palette, ratios),
		"relative":    Relative(palette, names(instances), ratios),
		"boxes":       Boxes(palette, "x", samples),
		"intervals":   Intervals(palette, "x", group, group),
		"ranks":       CriticalDifference(palette, names(labels), ranks, func(i, j int) bool { return j-i > 2 }),
		"routes":      RouteMap(p, checked, names(labels)...),
		"timeline":    Timeline(checked.Tours, ClockTime, names(labels)...),
		"clusters":    ClusterMap(clusters, clusters, clusters),
	}
}

func TestNoTextOverlapsOrIsCutOff(t *testing.T) {
	const long = "genetic crossover=mx-earliest population=1000 mutation=0.05 start=insertion WWWWWWWWWWWWWWWWWWWW"
	for title, figures := range map[string]map[string]*Figure{
		"small":        gallery(6, 6, "c1_2_", 900, 1100),
		"large":        gallery(60, 20, long, 1.5e6, 1.6e6),
		"long names":   gallery(10, 2, long+long+long, 0.0001, 0.0002),
		"many columns": gallery(11, 24, long+long, 0, 4),
		"one value":    gallery(1, 1, "a", 5, 5),
		"all zero":     gallery(2, 2, "", 0, 0),
		"huge":         gallery(3, 3, "a", 1e12, 3e15),
	} {
		for name, f := range figures {
			t.Run(title+"/"+name, func(t *testing.T) { checkLayout(t, f) })
		}
	}
}
