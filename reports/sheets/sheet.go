package sheets

import (
	"fmt"
	"math"
	"slices"

	"github.com/vrplab/vrplab/reports/page"
	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp"
)

// addSheet adds what one driver takes along.
func (p Plan) addSheet(doc *page.Page, vehicle string, tour vrp.Schedule) {
	doc.Heading(vehicle)
	day := fmt.Sprintf("Start at %s, and finish at %s: %s, and %s.", p.time(tour.Start), p.time(tour.End), p.length(tour.Cost.Duration), p.distance(tour.Cost.Distance))
	if tour.Cost.Overtime > vrp.Tolerance {
		day += fmt.Sprintf(" Overtime: %s.", p.length(tour.Cost.Overtime))
	}
	doc.Text(day)
	for r, route := range tour.Routes {
		loading, sheet := p.loading(route), p.routeSheet(p.stops(route, r == len(tour.Routes)-1))
		loading.Title = fmt.Sprintf("Route %d: %s, last delivery first", r+1, p.loaded(route, tour.Vehicle))
		if sheet.Title = fmt.Sprintf("Route %d: deliver", r+1); p.Problem.Extensions().Has(vrp.Pickups) {
			sheet.Title += " and collect"
		}
		if len(loading.Rows) > 0 {
			doc.Table(loading)
		}
		doc.Table(sheet)
	}
}

// loaded says how full a route leaves, and from where if there is a choice.
func (p Plan) loaded(route vrp.RouteSchedule, vehicle int) string {
	v := &p.Problem.Fleet[vehicle]
	text := fmt.Sprintf("load %s of %s", quantity(route.Load), quantity(v.Capacity))
	for k, name := range p.Problem.OtherLoads {
		total := 0.0
		for _, visit := range route.Visits {
			total += p.Problem.Nodes[visit.Customer].OtherDemands[k]
		}
		text += fmt.Sprintf(" (%s %s of %s)", name, quantity(total), quantity(v.OtherCapacities[k]))
	}
	if p.Problem.Depots() > 1 {
		text += " at " + p.name(p.Problem.DepotPlace(route.From))
	}
	return text
}

// loading lists the last delivery first. It runs down several columns, so that it
// fits on one sheet with the route.
func (p Plan) loading(route vrp.RouteSchedule) *table.Table {
	const across = 3
	visits, _ := p.delivered(route)
	t, rows := table.New("", slices.Repeat([]string{"load", "amount", "for"}, min(across, len(visits)))...), (len(visits)+across-1)/across
	for row := range rows {
		cells := make([]table.Cell, 0, len(t.Columns))
		for order := row; order < len(visits); order += rows {
			c := visits[len(visits)-1-order]
			cells = append(cells, table.Text(ordinal(order+1)).Strong(), quantityCell(p.delivery(c)), table.Text(p.name(c)))
		}
		t.Add(cells[:cap(cells)]...)
	}
	return t
}

func ordinal(n int) string {
	if last := n % 10; n%100/10 != 1 && last >= 1 && last <= 3 {
		return fmt.Sprint(n) + []string{"st", "nd", "rd"}[last-1]
	}
	return fmt.Sprint(n, "th")
}

func (p Plan) routeSheet(stops []stop) *table.Table {
	amounts := p.amounts()
	t := table.New("", slices.Concat([]string{"stop", "customer", "directions", "windows", "arrive", "wait", "late", "leave", "deliver"},
		p.headings(amounts, "deliver", "collect", " "), []string{p.distanceHeading(), "late risk"})...)
	for i, s := range stops {
		var number, leg table.Cell
		loads := make([]table.Cell, 1+len(amounts))
		if s.Customer != 0 {
			number, loads = table.Int(i), slices.Insert(p.amountCells(amounts, s.place), 0, quantityCell(p.delivery(s.place)).Strong())
		}
		if i > 0 {
			leg = table.Number(s.leg, 1)
		}
		t.Add(slices.Concat([]table.Cell{
			number, table.Text(p.name(s.place)).Strong(), table.Text(p.directions(s.place)), table.Text(p.windows(s.Customer)),
			p.timeCell(s.Arrival).Strong(), p.lengthCell(s.waiting()), p.lengthCell(s.Lateness), p.timeCell(s.Departure),
		}, loads, []table.Cell{leg, percentCell(p.chanceLate(s.Customer))})...)
	}
	if p.Outlook == nil {
		dropColumn(t, "late risk")
	}
	if p.Directions == nil {
		dropColumn(t, "directions")
	}
	return t
}

func dropColumn(t *table.Table, name string) {
	i := slices.Index(t.Columns, name)
	t.Columns = slices.Delete(t.Columns, i, i+1)
	for r, row := range t.Rows {
		t.Rows[r] = slices.Delete(row, i, i+1)
	}
}

func (p Plan) distanceHeading() string {
	if p.Clock {
		return "km"
	}
	return "distance"
}

// lengthCell is blank for no time at all, so that the exceptions stand out.
func (p Plan) lengthCell(t float64) table.Cell {
	switch {
	case !(t > vrp.Tolerance):
		return table.Cell{}
	case p.Clock:
		return table.Text(p.length(t))
	}
	return table.Number(t, 1)
}

func percentCell(chance float64) table.Cell {
	if math.IsNaN(chance) {
		return table.Cell{}
	}
	return table.Text(fmt.Sprintf("%.0f%%", 100*chance))
}
