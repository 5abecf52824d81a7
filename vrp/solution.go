package vrp

import "slices"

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
}

// Clone returns a copy that shares nothing with s.
func (s Solution) Clone() Solution {
	tours := slices.Clone(s.Tours)
	for i := range tours {
		tours[i].Routes = slices.Clone(tours[i].Routes)
		for r, route := range tours[i].Routes {
			tours[i].Routes[r] = slices.Clone(route)
		}
	}
	return Solution{Tours: tours}
}
