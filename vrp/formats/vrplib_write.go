package formats

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"slices"

	"github.com/vrplab/vrplab/vrp"
)

// WriteVRPLIB writes a problem with the sections that PyVRP reads. The weights of
// the objective go into the vehicles' costs. Distances are left to EUC_2D where
// its customary rounding is the problem's, and are otherwise written in full, so
// that the file prices every solution as p does.
func WriteVRPLIB(w io.Writer, p *vrp.Problem) error {
	if err := refuse("VRPLIB", p, beyondVRPLIB); err != nil {
		return err
	}
	p = withWeightedFleet(p)
	explicit := !euclidean(p) || p.Network.Rounding != customaryRounding(p, "")
	if explicit && len(p.Nodes) > maxMatrixSide {
		return fmt.Errorf("%s: VRPLIB needs a matrix for these distances, and %d nodes are the limit for one", p.Name, maxMatrixSide)
	}
	if vehicles := firstVehicles(p)[len(p.Fleet)]; vehicles > maxVehicles {
		return fmt.Errorf("%s: VRPLIB would list %d vehicles; the limit is %d", p.Name, vehicles, maxVehicles)
	}
	out := vrplibWriter{bufio.NewWriter(w), p}
	out.keywords(explicit)
	out.nodeSections()
	if explicit {
		out.matrix()
	}
	out.vehicleSections()
	fmt.Fprint(out, "DEPOT_SECTION\n1\n-1\nEOF\n")
	return out.Flush()
}

// withWeightedFleet relies on speed 1, at which travel time is distance.
func withWeightedFleet(p *vrp.Problem) *vrp.Problem {
	q, weights := *p, p.Objective
	q.Fleet, q.Objective = slices.Clone(p.Fleet), vrp.TotalCost()
	for t := range q.Fleet {
		v := &q.Fleet[t]
		v.DistanceCost = float64(weights.Distance*v.DistanceCost) + weights.TravelTime
		v.FixedCost = float64(weights.Fixed*v.FixedCost) + weights.Vehicles
	}
	return &q
}

type vrplibWriter struct {
	*bufio.Writer
	p *vrp.Problem
}

// listsVehicles reports whether keywords alone cannot describe the fleet.
func (w vrplibWriter) listsVehicles() bool {
	return len(w.p.Fleet) > 1 || mixedFleet(w.p.Fleet) || reloads(w.p) || limitsTours(w.p)
}

func (w vrplibWriter) keywords(explicit bool) {
	p, problemType := w.p, "CVRP"
	switch {
	case reloads(p):
		problemType = "MTVRP"
	case mixedFleet(p.Fleet):
		problemType = "HFVRP"
	}
	if hasWindows(p) {
		problemType += "TW"
	}
	fmt.Fprintf(w, "NAME: %s\nTYPE: %s\nDIMENSION: %d\n", cmp.Or(oneLine(p.Name), "unnamed"), problemType, len(p.Nodes))
	if w.listsVehicles() || p.Fleet[0].Count > 0 {
		fmt.Fprintf(w, "VEHICLES: %d\n", firstVehicles(p)[len(p.Fleet)])
	}
	if !mixedFleet(p.Fleet) {
		fmt.Fprintf(w, "CAPACITY: %s\n", decimal(p.Fleet[0].Capacity))
	}
	if explicit {
		fmt.Fprint(w, "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\n")
	} else {
		fmt.Fprint(w, "EDGE_WEIGHT_TYPE: EUC_2D\n")
	}
}

func (w vrplibWriter) nodeSections() {
	p, nodes := w.p, w.p.Nodes
	section := func(name string, values func(i int) []float64) {
		fmt.Fprintln(w, name)
		for i := range nodes {
			fmt.Fprintf(w, "%d\t%s\n", i+1, join(values(i), decimal, "\t"))
		}
	}
	section("NODE_COORD_SECTION", func(i int) []float64 { return []float64{nodes[i].X, nodes[i].Y} })
	section("DEMAND_SECTION", func(i int) []float64 { return []float64{nodes[i].Demand} })
	if slices.ContainsFunc(nodes, func(n vrp.Node) bool { return n.Service > 0 }) {
		section("SERVICE_TIME_SECTION", func(i int) []float64 { return []float64{nodes[i].Service} })
	}
	if hasWindows(p) {
		windows := closedWindows(p)
		section("TIME_WINDOW_SECTION", func(i int) []float64 { return []float64{windows[i].Open, windows[i].Close} })
	}
	if hasReleases(p) {
		section("RELEASE_TIME_SECTION", func(i int) []float64 { return []float64{nodes[i].Release} })
	}
}

func (w vrplibWriter) matrix() {
	fmt.Fprintln(w, "EDGE_WEIGHT_SECTION")
	distances := make([]float64, len(w.p.Nodes))
	for i := range distances {
		for j := range distances {
			distances[j] = w.p.Distance(i, j)
		}
		fmt.Fprintln(w, join(distances, decimal, "\t"))
	}
}

func (w vrplibWriter) vehicleSections() {
	p, first := w.p, firstVehicles(w.p)
	section := func(name string, value func(vrp.VehicleType) float64) {
		fmt.Fprintln(w, name)
		for t, vehicle := range p.Fleet {
			for k := first[t]; k < first[t+1]; k++ {
				fmt.Fprintf(w, "%d\t%s\n", k+1, decimal(value(vehicle)))
			}
		}
	}
	if mixedFleet(p.Fleet) {
		section("CAPACITY_SECTION", func(v vrp.VehicleType) float64 { return v.Capacity })
		section("VEHICLES_FIXED_COST_SECTION", func(v vrp.VehicleType) float64 { return v.FixedCost })
		section("VEHICLES_UNIT_DISTANCE_COST_SECTION", func(v vrp.VehicleType) float64 { return v.DistanceCost })
	}
	if reloads(p) {
		section("VEHICLES_RELOAD_DEPOT_SECTION", func(vrp.VehicleType) float64 { return 1 })
	}
	if reloads(p) && slices.ContainsFunc(p.Fleet, func(v vrp.VehicleType) bool { return v.MaxRoutes > 0 }) {
		section("VEHICLES_MAX_RELOADS_SECTION", func(v vrp.VehicleType) float64 { return float64(cmp.Or(v.MaxRoutes, p.Customers()) - 1) })
	}
	if limitsTours(p) {
		never := unreachableTime(p)
		section("VEHICLES_MAX_DURATION_SECTION", func(v vrp.VehicleType) float64 { return cmp.Or(v.MaxTourTime, never) })
	}
}
