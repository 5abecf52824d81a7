package eval

import (
	"math/rand/v2"
	"testing"

	"github.com/vrplab/vrplab/vrp"
)

func TestScanPlaneSkipsNothingThatCounts(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, rounding := range []vrp.Rounding{vrp.Unrounded, vrp.RoundNearest, vrp.TruncateTenths, vrp.TruncateToWhole, vrp.RoundUp, vrp.RoundThousandths} {
		p := &vrp.Problem{Nodes: make([]vrp.Node, mostTabulated+1), Fleet: []vrp.VehicleType{{Capacity: 1, DistanceCost: 1}}, Objective: vrp.TotalCost()}
		p.Network.Rounding = rounding
		for i := 1; i < len(p.Nodes); i++ { // A walk with steps so short that rounding matters.
			p.Nodes[i].X, p.Nodes[i].Y = p.Nodes[i-1].X+random.NormFloat64(), p.Nodes[i-1].Y+random.NormFloat64()
		}
		m := New(p)
		tour, route := m.NewTour(0), make([]int, 100)
		for range 300 {
			first := 1 + random.IntN(len(p.Nodes)-200)
			for i := range route {
				route[i] = first + i
			}
			tour.Set(0, route)
			customer, bound := first+100+random.IntN(50), 30*random.Float64()
			slot, detour := m.scanPlane(tour.stops, customer, bound)
			if wantSlot, want := m.scanDistances(tour.stops, customer, bound); slot != wantSlot || detour != want {
				t.Fatalf("%q: got slot %d at %v, want %d at %v", rounding, slot, detour, wantSlot, want)
			}
		}
	}
}
