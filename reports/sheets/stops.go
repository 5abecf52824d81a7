package sheets

import (
	"math"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp"
)

// A stop is a line of a route sheet. A route's first is at a depot, and so is its last
// unless the tour is open. They lack an Arrival and a Departure: those are NaN.
type stop struct {
	vrp.Visit
	place int
	// leg is the distance from the stop before, and aboard the load on leaving.
	leg, aboard float64
}

func (p Plan) stops(route vrp.RouteSchedule, last bool) []stop {
	none := math.NaN()
	stops := []stop{{Visit: vrp.Visit{Arrival: none, Start: none, Departure: route.Departure}, place: p.Problem.DepotPlace(route.From), aboard: route.Load}}
	add := func(visit vrp.Visit, place int) {
		before := stops[len(stops)-1]
		demand, pickup := p.load(place, 0)
		stops = append(stops, stop{visit, place, p.Problem.Distance(before.place, place), max(0, before.aboard-demand) + pickup})
	}
	for _, visit := range route.Visits {
		add(visit, visit.Customer)
	}
	if back := (vrp.Visit{Arrival: route.Return, Start: none, Departure: none}); route.To != vrp.NoDepot {
		if last {
			_, back.Lateness, _ = p.Problem.Depot(route.To).Serve(route.Return)
		}
		add(back, p.Problem.DepotPlace(route.To))
	}
	return stops
}

func (s stop) waiting() float64 { return s.Start - s.Arrival }

func (p Plan) isDepot(place int) bool { return place == 0 || place >= len(p.Problem.Nodes) }

// load returns how much of a kind is delivered to a place, and collected there.
func (p Plan) load(place, kind int) (demand, pickup float64) {
	if p.isDepot(place) {
		return 0, 0
	}
	return p.Problem.Nodes[place].Load(kind)
}

func (p Plan) delivery(place int) float64 {
	demand, _ := p.load(place, 0)
	return demand
}

// An amount is a column of loads beyond the first kind's deliveries.
type amount struct {
	kind   int
	pickup bool
}

// amounts returns those that the problem has.
func (p Plan) amounts() (amounts []amount) {
	for kind := range p.Problem.Kinds() {
		if kind > 0 {
			amounts = append(amounts, amount{kind, false})
		}
		if slices.ContainsFunc(p.Problem.Nodes, func(n vrp.Node) bool { _, pickup := n.Load(kind); return pickup > 0 }) {
			amounts = append(amounts, amount{kind, true})
		}
	}
	return amounts
}

// headings names each amount by its kind, after the word for a delivery or for a pickup.
func (p Plan) headings(amounts []amount, deliver, collect, separator string) (headings []string) {
	for _, a := range amounts {
		heading := deliver
		if a.pickup {
			heading = collect
		}
		if a.kind > 0 {
			heading += separator + strings.ReplaceAll(p.Problem.OtherLoads[a.kind-1], " ", separator)
		}
		headings = append(headings, heading)
	}
	return headings
}

func (p Plan) amountCells(amounts []amount, place int) (cells []table.Cell) {
	for _, a := range amounts {
		x, pickup := p.load(place, a.kind)
		if a.pickup {
			x = pickup
		}
		cells = append(cells, quantityCell(x))
	}
	return cells
}

// delivered returns the customers of a route for whom anything is loaded, with their stops' numbers.
func (p Plan) delivered(route vrp.RouteSchedule) (customers, stops []int) {
	for i, visit := range route.Visits {
		if node := &p.Problem.Nodes[visit.Customer]; !node.Collects() || node.Demand > 0 || node.OtherDemands != (vrp.Amounts{}) {
			customers, stops = append(customers, visit.Customer), append(stops, i+1)
		}
	}
	return customers, stops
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
	amounts := p.amounts()
	t.Columns = append(t.Columns, p.headings(amounts, "demand", "pickup", "_")...)
	for k, vehicle := range p.vehicles() {
		routes := p.Evaluation.Tours[k].Routes
		for r, route := range routes {
			for i, s := range p.stops(route, r == len(routes)-1) {
				t.Add(append([]table.Cell{table.Text(vehicle), table.Int(r + 1), table.Int(i), table.Int(s.Customer), table.Text(p.name(s.place)),
					table.Text(p.windows(s.Customer)), p.timeCell(s.Arrival), table.Number(s.waiting(), 1), p.timeCell(s.Start),
					table.Number(s.Lateness, 1), p.timeCell(s.Departure), quantityCell(p.delivery(s.Customer)), quantityCell(s.aboard),
					table.Number(s.leg, 1), table.Number(p.chanceLate(s.Customer), 3), table.Text(p.directions(s.place))}, p.amountCells(amounts, s.place)...)...)
			}
		}
	}
	return t
}

// loadingCSV lists each route's deliveries in the order of loading: the last first.
func (p Plan) loadingCSV() *table.Table {
	t := table.New("", "vehicle", "route", "load_order", "stop", "customer", "name", "demand")
	amounts := slices.DeleteFunc(p.amounts(), func(a amount) bool { return a.pickup })
	t.Columns = append(t.Columns, p.headings(amounts, "demand", "", "_")...)
	for k, vehicle := range p.vehicles() {
		for r, route := range p.Evaluation.Tours[k].Routes {
			customers, stops := p.delivered(route)
			for i, c := range slices.Backward(customers) {
				t.Add(append([]table.Cell{table.Text(vehicle), table.Int(r + 1), table.Int(len(customers) - i), table.Int(stops[i]),
					table.Int(c), table.Text(p.name(c)), quantityCell(p.delivery(c))}, p.amountCells(amounts, c)...)...)
			}
		}
	}
	return t
}
