package plots

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestFormats(t *testing.T) {
	dir, label := t.TempDir(), "Łódź α <b> & \x00\xff 路"
	if err := Boxes(NewPalette(label), "x", []Sample{{label, []float64{1, 2, 9}}}).Save(dir, "f", Formats()...); err != nil {
		t.Fatal(err)
	}
	read := func(format string) []byte {
		content, err := os.ReadFile(filepath.Join(dir, "f."+format))
		if err != nil {
			t.Fatal(err)
		}
		return content
	}
	if err := xml.Unmarshal(read("svg"), new(struct{})); err != nil || !bytes.Contains(read("svg"), []byte("Łódź α &lt;b&gt;")) {
		t.Error("the SVG is malformed, or lacks the label:", err)
	}
	if _, err := png.Decode(bytes.NewReader(read("png"))); err != nil {
		t.Error(err)
	}
	if !bytes.HasPrefix(read("pdf"), []byte("%PDF")) {
		t.Error("the PDF is not one")
	}
}

func TestDegenerateDataDrawsNoNaN(t *testing.T) {
	figures, palette := gallery(1, 1, "a", 0, 0), NewPalette()
	for i, empty := range []*Figure{
		Convergence(palette, "x", Panel{Curves: []Curve{{}}}), Profile(palette, nil), Relative(palette, nil, nil),
		Boxes(palette, "x", nil), Timeline(nil, ClockTime), ClusterMap(), CriticalDifference(palette, nil, nil, nil),
	} {
		figures[fmt.Sprint("empty ", i)] = empty
	}
	for name, f := range figures {
		var svg strings.Builder
		if err := f.Write(&svg, "svg"); err != nil || strings.Contains(svg.String(), "NaN") || strings.Contains(svg.String(), "Inf") {
			t.Errorf("%s: %v\n%s", name, err, &svg)
		}
	}
}

func TestMarkersTellLabelsApartPastTheColours(t *testing.T) {
	seen := map[string]int{}
	for i := range len(colours) * len(shapes) {
		look := fmt.Sprint(nthStyle(i).colour, nthStyle(i).shape)
		if other, taken := seen[look]; taken {
			t.Errorf("labels %d and %d look alike", other, i)
		}
		seen[look] = i
	}
}

func TestCliquesJoinNoPairThatDiffers(t *testing.T) {
	got := cliques(5, func(i, j int) bool { return i == 0 && j > 1 || j == 4 })
	if want := []clique{{0, 1}, {1, 3}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestClockTicks(t *testing.T) {
	ticks := clockTicks(span{470, 730})
	if ticks[0].Label != "08:00" || ticks[1].Label != "08:30" || ticks[len(ticks)-1].Label != "12:00" {
		t.Errorf("got %v", ticks)
	}
}
