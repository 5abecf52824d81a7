package formats

import (
	"slices"
	"strings"

	"github.com/vrplab/vrplab/vrp"
)

const allowedSection = "VEHICLES_ALLOWED_CLIENTS_SECTION"

// A listedVehicle is one vehicle of a file, or all that it does not tell apart.
type listedVehicle struct {
	vrp.VehicleType
	reloads []int // depots
	allowed []int // places among the file's nodes
}

func (r *vrplibReader) readFleet() {
	if !r.has("CAPACITY_SECTION") && !r.salesman() {
		r.require("CAPACITY")
	}
	count := r.vehicles()
	if len(r.depots) > 1 && count > 0 && !r.has("VEHICLES_DEPOT_SECTION") {
		r.failf(r.entry("DEPOT_SECTION").line, "there are %d depots and %d vehicles; say which is where in a VEHICLES_DEPOT_SECTION", len(r.depots), count)
	}
	if r.err != nil {
		return
	}
	listed := slices.ContainsFunc(supportedEntries, func(name string) bool { return isVehicleSection(name) && r.has(name) })
	vehicles := make([]listedVehicle, len(r.depots))
	if listed {
		vehicles = make([]listedVehicle, max(1, count))
	}
	for k := range vehicles {
		vehicles[k].VehicleType = vrp.VehicleType{Capacity: 1, DistanceCost: 1, MaxRoutes: 1, OpenEnd: strings.HasPrefix(r.problemType(), "OVRP")}
		if !listed {
			vehicles[k].Start, vehicles[k].End = k, k
		}
	}
	r.readBases(vehicles)
	r.readCapacities(vehicles)
	r.vehicleValue(vehicles, "VEHICLES_FIXED_COST", func(v *vrp.VehicleType, x float64) { v.FixedCost = x })
	r.vehicleValue(vehicles, "VEHICLES_UNIT_DISTANCE_COST", func(v *vrp.VehicleType, x float64) { v.DistanceCost = x })
	r.readTourTimes(vehicles)
	for k, list := range r.lists(allowedSection, "vehicle", len(vehicles)) {
		vehicles[k].allowed = slices.Compact(slices.Sorted(slices.Values(r.nodesIn(list.number, list.text, "an allowed client"))))
	}
	r.groupVehicles(vehicles)
	for t := 0; t < len(r.problem.Fleet) && !listed; t++ {
		r.problem.Fleet[t].Count = count
	}
}

func (r *vrplibReader) readCapacities(vehicles []listedVehicle) {
	kinds := r.problem.Kinds()
	if kinds == 1 {
		r.vehicleValue(vehicles, "CAPACITY", func(v *vrp.VehicleType, x float64) { v.Capacity = x })
		return
	}
	r.vehicleSection(vehicles, "CAPACITY_SECTION", kinds, func(v *vrp.VehicleType, x []float64) { v.Capacity = x[0]; copy(v.OtherCapacities[:], x[1:]) })
}

func isVehicleSection(name string) bool {
	return name == "CAPACITY_SECTION" || strings.HasPrefix(name, "VEHICLES_") && strings.HasSuffix(name, "_SECTION")
}

// vehicles returns the size of the fleet, or 0 for any number.
func (r *vrplibReader) vehicles() (count int) {
	if e := r.entry("VEHICLES"); r.has("VEHICLES") {
		count, err := vehicleCount(e.value)
		r.fail(e.line, err)
		return count
	}
	for _, name := range supportedEntries {
		if isVehicleSection(name) {
			count = max(count, min(maxVehicles, len(r.entry(name).body)))
		}
	}
	if r.salesman() {
		return max(1, count)
	}
	return count
}

// vehicleValue reads a value that a keyword gives for all vehicles, or a section for each.
func (r *vrplibReader) vehicleValue(vehicles []listedVehicle, keyword string, set func(*vrp.VehicleType, float64)) {
	if r.has(keyword) {
		x := r.number(keyword, 0)
		for k := range vehicles {
			set(&vehicles[k].VehicleType, x)
		}
		r.fail(r.entry(keyword).line, vehicles[0].Validate())
	}
	r.vehicleSection(vehicles, keyword+"_SECTION", 1, func(v *vrp.VehicleType, x []float64) { set(v, x[0]) })
}

func (r *vrplibReader) vehicleSection(vehicles []listedVehicle, name string, width int, set func(*vrp.VehicleType, []float64)) {
	rows, _ := r.table(name, "vehicle", len(vehicles), width)
	for k, row := range rows {
		set(&vehicles[k].VehicleType, row.values)
		if err := vehicles[k].Validate(); err != nil {
			r.failf(row.line, "vehicle %d: %w", row.id, err)
		}
	}
}

// depotsIn returns the numbers of the depots that the row of the kth vehicle lists.
func (r *vrplibReader) depotsIn(list numberedLine, k int) (depots []int) {
	for _, place := range r.nodesIn(list.number, list.text, "the vehicle's depot") {
		if depots = append(depots, slices.Index(r.depots, place)); !slices.Contains(r.depots, place) {
			r.failf(list.number, "vehicle %d is sent to node %d, which is not a depot", k+1, place+r.firstID)
			return nil
		}
	}
	slices.Sort(depots)
	return slices.Compact(depots)
}

// readBases reads each vehicle's depot, and lets it reload at those that its row names.
func (r *vrplibReader) readBases(vehicles []listedVehicle) {
	for k, list := range r.lists("VEHICLES_DEPOT_SECTION", "vehicle", len(vehicles)) {
		if homes := r.depotsIn(list, k); len(homes) == 1 {
			vehicles[k].Start, vehicles[k].End = homes[0], homes[0]
		} else {
			r.failf(list.number, "vehicle %d needs one depot, and has %d; is the file cut off?", k+1, len(homes))
		}
	}
	reloadDepots := r.lists("VEHICLES_RELOAD_DEPOT_SECTION", "vehicle", len(vehicles))
	for k, list := range reloadDepots {
		if vehicles[k].reloads = r.depotsIn(list, k); vehicles[k].reloads != nil {
			vehicles[k].MaxRoutes = 0
		}
	}
	r.vehicleValue(vehicles, "VEHICLES_MAX_RELOADS", func(v *vrp.VehicleType, x float64) {
		switch {
		case x < 0:
			v.MaxRoutes = -1 // for Validate to refuse
		case v.MaxRoutes != 1 || reloadDepots == nil:
			v.MaxRoutes = 1 + int(min(x, vrp.MaxCustomers))
		}
	})
}

// readTourTimes reads DISTANCE as Christofides, Mingozzi and Toth do: a limit on
// a route's length and service times together. A duration counts from whenever
// the vehicle chooses to leave.
func (r *vrplibReader) readTourTimes(vehicles []listedVehicle) {
	p := r.problem
	waits := hasWindows(p) || hasReleases(p)
	if limit := r.number("DISTANCE", 0); limit > 0 {
		if waits || r.has("VEHICLES_MAX_DURATION") || r.has("VEHICLES_MAX_DURATION_SECTION") {
			r.failf(r.entry("DISTANCE").line, "DISTANCE is not supported together with time windows, release times or a maximum duration")
		}
		for k := range vehicles {
			vehicles[k].MaxTourTime = limit
		}
	}
	r.vehicleValue(vehicles, "VEHICLES_MAX_DURATION", func(v *vrp.VehicleType, x float64) {
		v.MaxTourTime, p.FreeDeparture = x, waits
	})
}

// groupVehicles makes a type of each run of equal vehicles, which keeps their numbers.
func (r *vrplibReader) groupVehicles(vehicles []listedVehicle) {
	p := r.problem
	for k, v := range vehicles {
		if last := vehicles[max(0, k-1)]; k > 0 && v.VehicleType == last.VehicleType && slices.Equal(v.reloads, last.reloads) && slices.Equal(v.allowed, last.allowed) {
			p.Fleet[len(p.Fleet)-1].Count++
			continue
		}
		for _, depot := range v.reloads {
			if node := &p.Nodes[r.depots[depot]]; len(v.reloads) > 1 || depot != v.Start {
				node.Reloaders = append(node.Reloaders, len(p.Fleet))
			}
		}
		for _, i := range v.allowed {
			p.Nodes[i].Vehicles = append(p.Nodes[i].Vehicles, len(p.Fleet))
		}
		v.Count = 1
		p.Fleet = append(p.Fleet, v.VehicleType)
	}
	for i := 0; i < len(p.Nodes) && r.has(allowedSection); i++ {
		switch node := &p.Nodes[i]; {
		case len(node.Vehicles) == len(p.Fleet) || slices.Contains(r.depots, i):
			node.Vehicles = nil
		case node.Vehicles == nil:
			r.failf(r.entry(allowedSection).line, "no vehicle may serve node %d; is the file cut off?", i+r.firstID)
		}
	}
}
