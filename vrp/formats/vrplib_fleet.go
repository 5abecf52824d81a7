package formats

import (
	"slices"
	"strings"

	"github.com/vrplab/vrplab/vrp"
)

func (r *vrplibReader) readFleet() {
	if !r.has("CAPACITY_SECTION") {
		r.require("CAPACITY")
	}
	count := r.vehicles()
	if r.err != nil {
		return
	}
	listed := slices.ContainsFunc(supportedEntries, func(name string) bool { return isVehicleSection(name) && r.has(name) })
	vehicles := make([]vrp.VehicleType, 1)
	if listed {
		vehicles = make([]vrp.VehicleType, max(1, count))
	}
	for k := range vehicles {
		vehicles[k] = vrp.VehicleType{Capacity: 1, DistanceCost: 1, MaxRoutes: 1}
	}
	r.readReloads(vehicles)
	r.vehicleValue(vehicles, "CAPACITY", func(v *vrp.VehicleType, x float64) { v.Capacity = x })
	r.vehicleValue(vehicles, "VEHICLES_FIXED_COST", func(v *vrp.VehicleType, x float64) { v.FixedCost = x })
	r.vehicleValue(vehicles, "VEHICLES_UNIT_DISTANCE_COST", func(v *vrp.VehicleType, x float64) { v.DistanceCost = x })
	r.readTourTimes(vehicles)
	if r.problem.Fleet = groupVehicles(vehicles); !listed {
		r.problem.Fleet[0].Count = count
	}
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
	return count
}

// vehicleValue reads a value that a keyword gives for all vehicles, or a section for each.
func (r *vrplibReader) vehicleValue(vehicles []vrp.VehicleType, keyword string, set func(*vrp.VehicleType, float64)) {
	if r.has(keyword) {
		x := r.number(keyword, 0)
		for k := range vehicles {
			set(&vehicles[k], x)
		}
		r.fail(r.entry(keyword).line, vehicles[0].Validate())
	}
	rows, _ := r.table(keyword+"_SECTION", "vehicle", len(vehicles), 1)
	for k, row := range rows {
		set(&vehicles[k], row.values[0])
		if err := vehicles[k].Validate(); err != nil {
			r.failf(row.line, "vehicle %d: %w", row.id, err)
		}
	}
}

// readReloads lets a vehicle reload if its row names the depot.
func (r *vrplibReader) readReloads(vehicles []vrp.VehicleType) {
	const section = "VEHICLES_RELOAD_DEPOT_SECTION"
	depotID := float64(r.firstID + r.depot)
	for i, line := range r.entry(section).body {
		if !strings.ContainsAny(line.text, " \t") {
			r.entries[section].body[i].text += " -1" // A vehicle that never reloads has only its number.
		}
	}
	homes, _ := r.table("VEHICLES_DEPOT_SECTION", "vehicle", len(vehicles), 1)
	reloadDepots, _ := r.table(section, "vehicle", len(vehicles), 1)
	for _, row := range slices.Concat(homes, reloadDepots) {
		if id := row.values[0]; id != depotID && id != -1 {
			r.failf(row.line, "vehicle %d is sent to node %v, which is not the depot", row.id, id)
		}
	}
	for k, row := range reloadDepots {
		if row.values[0] == depotID {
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
func (r *vrplibReader) readTourTimes(vehicles []vrp.VehicleType) {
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
func groupVehicles(vehicles []vrp.VehicleType) []vrp.VehicleType {
	var fleet []vrp.VehicleType
	for k, vehicle := range vehicles {
		if k == 0 || vehicle != vehicles[k-1] {
			fleet = append(fleet, vehicle)
		}
		fleet[len(fleet)-1].Count++
	}
	return fleet
}
