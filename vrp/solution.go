package vrp

import (
	"fmt"
	"slices"
)

// A Solution lists the tours. Customers that it leaves out are its orphans.
type Solution struct {
	Tours []Tour `json:"tours"`
}

// A Tour is one vehicle's day.
type Tour struct {
	// Vehicle is an index into Problem.Fleet.
	Vehicle int `json:"vehicle"`
	// Routes holds customer numbers in the order of visit, without the depot.
	Routes [][]int `json:"routes"`
	// Reloads holds the depot from which each route after the first leaves. Where it
	// is too short, that is the first of the vehicle's Problem.ReloadDepots.
	Reloads []int `json:"reloads,omitempty"`
}

// String writes the fields as fmt does, but without Reloads if there are none.
func (t Tour) String() string {
	if len(t.Reloads) == 0 {
		return fmt.Sprintf("{%d %v}", t.Vehicle, t.Routes)
	}
	return fmt.Sprintf("{%d %v %v}", t.Vehicle, t.Routes, t.Reloads)
}

// Clone returns a copy that shares nothing with s.
func (s Solution) Clone() Solution {
	tours := slices.Clone(s.Tours)
	for i := range tours {
		tours[i].Routes, tours[i].Reloads = slices.Clone(tours[i].Routes), slices.Clone(tours[i].Reloads)
		for r, route := range tours[i].Routes {
			tours[i].Routes[r] = slices.Clone(route)
		}
	}
	return Solution{Tours: tours}
}

// Origin returns the depot from which one of a tour's routes leaves.
func (p *Problem) Origin(tour Tour, route int) int {
	switch {
	case route == 0:
		return p.Fleet[tour.Vehicle].Start
	case route <= len(tour.Reloads):
		return tour.Reloads[route-1]
	}
	return p.ReloadDepots(tour.Vehicle)[0]
}
