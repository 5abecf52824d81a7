package formats

import (
	"io"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/vrp"
)

func TestASolverGetsOnlyWhatItReadsRightly(t *testing.T) {
	p, err := Parse("s.txt", []byte(solomonSample))
	if err != nil {
		t.Fatal(err)
	}
	p.Nodes[0].Service = 0
	var text strings.Builder
	if err := WriteLKH(&text, p); err != nil || !strings.Contains(text.String(), "EDGE_WEIGHT_TYPE : FLOOR_2D\nSCALE : 10\n") {
		t.Errorf("got %v:\n%s", err, text.String())
	}
	if back, err := Parse("s.vrp", []byte(text.String())); err != nil || back.Network.Rounding != vrp.TruncateTenths {
		t.Errorf("the file does not read back under its rule: %v", err)
	}
	p.Nodes[0].Service, p.Fleet[0].DistanceCost = 5, 0.6
	for want, write := range map[string]func(io.Writer, *vrp.Problem) error{
		"a service time at a depot, a cost per distance that is not a whole number": WritePyVRP, "vehicle costs, a service time at a depot": WriteLKH,
	} {
		if err := write(io.Discard, p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
