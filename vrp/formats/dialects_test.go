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

// FILO2 reads these six lines in this order, or nothing.
func TestCVRPLIBHasTheHeadOfTheXInstances(t *testing.T) {
	p := &vrp.Problem{
		Name: "x", Nodes: []vrp.Node{{}, {X: 3, Y: 4, Demand: 1}}, Fleet: []vrp.VehicleType{{Capacity: 9, DistanceCost: 1, MaxRoutes: 1}},
		Network: vrp.Network{Rounding: vrp.RoundNearest}, Objective: vrp.TotalCost(),
	}
	var text strings.Builder
	const want = "NAME : x\nCOMMENT : none\nTYPE : CVRP\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\nCAPACITY : 9\nNODE_COORD_SECTION\n"
	if err := WriteCVRPLIB(&text, p); err != nil || !strings.HasPrefix(text.String(), want) {
		t.Errorf("got %v:\n%s", err, text.String())
	}
}
