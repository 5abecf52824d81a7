package sheets

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp"
)

// A stop is a line of a route sheet. A route's first and last are at the depot,
// and lack an Arrival and a Departure: those are NaN.
type stop struct {
	vrp.Visit
	// leg is the distance from the stop before, and aboard the load on leaving.
	leg, aboard float64
}

func (p Plan) stops(route vrp.RouteSchedule, last bool) []stop {
	none := math.NaN()
	stops := []stop{{Visit: vrp.Visit{Arrival: none, Start: none, Departure: route.Departure}, aboard: route.Load}}
	back := vrp.Visit{Arrival: route.Return, Start: none, Departure: none}
	if last {
		_, back.Lateness, _ = p.Problem.Nodes[0].Serve(route.Return)
	}
	for _, visit := range append(slices.Clone(route.Visits), back) {
		before := stops[len(stops)-1]
		aboard := max(0, before.aboard-p.delivery(visit.Customer))
		stops = append(stops, stop{visit, p.Problem.Distance(before.Customer, visit.Customer), aboard})
	}
	return stops
}

func (s stop) waiting() float64 { return s.Start - s.Arrival }

func (p Plan) delivery(node int) float64 {
	if node == 0 {
		return 0
	}
	return p.Problem.Nodes[node].Demand
}

func (p Plan) timeCell(t float64) table.Cell {
	switch {
	case math.IsNaN(t):
		return table.Cell{}
	case p.Clock:
		return table.Text(p.time(t))
	}
	return table.Number(t, 1)
}

// routesCSV has a row for each stop. Lengths of time are numbers, so that they add up.
func (p Plan) routesCSV() *table.Table {
	t := table.New("", "vehicle", "route", "stop", "customer", "name", "windows", "arrival", "waiting", "start", "lateness",
		"departure", "demand", "load_after", "distance", "chance_late", "directions")
	for k, vehicle := range p.vehicles() {
		routes := p.Evaluation.Tours[k].Routes
		for r, route := range routes {
			for i, s := range p.stops(route, r == len(routes)-1) {
				t.Add(table.Text(vehicle), table.Int(r+1), table.Int(i), table.Int(s.Customer), table.Text(p.name(s.Customer)),
					table.Text(p.windows(s.Customer)), p.timeCell(s.Arrival), table.Number(s.waiting(), 1), p.timeCell(s.Start),
					table.Number(s.Lateness, 1), p.timeCell(s.Departure), quantityCell(p.delivery(s.Customer)), quantityCell(s.aboard),
					table.Number(s.leg, 1), table.Number(p.chanceLate(s.Customer), 3), table.Text(p.directions(s.Customer)))
			}
		}
	}
	return t
}

// loadingCSV lists each route's deliveries in the order of loading: the last first.
func (p Plan) loadingCSV() *table.Table {
	t := table.New("", "vehicle", "route", "load_order", "stop", "customer", "name", "demand")
	for k, vehicle := range p.vehicles() {
		for r, route := range p.Evaluation.Tours[k].Routes {
			for i, visit := range slices.Backward(route.Visits) {
				t.Add(table.Text(vehicle), table.Int(r+1), table.Int(len(route.Visits)-i), table.Int(i+1),
					table.Int(visit.Customer), table.Text(p.name(visit.Customer)), quantityCell(p.delivery(visit.Customer)))
			}
		}
	}
	return t
}
