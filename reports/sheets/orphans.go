package sheets

import (
	"fmt"

	"github.com/vrplab/vrplab/reports/table"
	"github.com/vrplab/vrplab/vrp"
)

// An Orphan is a customer that the plan leaves out.
type Orphan struct {
	Customer int    `json:"customer"`
	Name     string `json:"name"`
	Reason   string `json:"reason"`
}

// Orphans explains each orphan, by sending each type of vehicle to it alone.
func (p Plan) Orphans() []Orphan {
	used := make([]int, len(p.Problem.Fleet))
	for _, tour := range p.Evaluation.Tours {
		used[tour.Vehicle]++
	}
	orphans := []Orphan{}
	for _, c := range p.Evaluation.Orphans {
		orphans = append(orphans, Orphan{c, p.name(c), p.reason(c, used)})
	}
	return orphans
}

// The obstacles to serving a customer, from the least hopeful to the most. The
// reason given is that of the vehicle type that comes nearest.
const (
	tooLarge = iota
	outOfReach
	noneFree
	tooDear
	overlooked
)

func (p Plan) reason(c int, used []int) string {
	nearest, reason := -1, ""
	for t := range p.Problem.Fleet {
		if obstacle, text := p.obstacle(c, t, used[t]); obstacle > nearest {
			nearest, reason = obstacle, text
		}
	}
	return reason
}

func (p Plan) obstacle(c, t, used int) (int, string) {
	node, vehicle := &p.Problem.Nodes[c], &p.Problem.Fleet[t]
	if node.Demand > vehicle.Capacity+vrp.Tolerance {
		largest := vehicle.Capacity
		for _, v := range p.Problem.Fleet {
			largest = max(largest, v.Capacity)
		}
		return tooLarge, fmt.Sprintf("Its demand of %s is more than the largest vehicle holds (%s).", quantity(node.Demand), quantity(largest))
	}
	lenient := *p.Problem
	lenient.Objective.Orphans = 1 // The other customers' absence is no violation here.
	alone := vrp.Check(&lenient, vrp.Solution{Tours: []vrp.Tour{{Vehicle: t, Routes: [][]int{{c}}}}})
	cost, price := p.Problem.Objective.Of(alone.Tours[0].Cost), p.Problem.Objective.Orphans
	switch {
	case !alone.Feasible():
		return outOfReach, p.tooFar(c, alone.Violations[0].Kind, alone.Tours[0])
	case vehicle.Count > 0 && used >= vehicle.Count:
		return noneFree, "Every vehicle that could serve it is in use, and the search found no room or time for it on their routes."
	case price > 0 && cost >= price:
		return tooDear, fmt.Sprintf("A vehicle of its own would cost %.2f, and leaving it out costs only %s.", cost, quantity(price))
	}
	return overlooked, "A spare vehicle could serve it, but the search ended first; allow more time."
}

func (p Plan) tooFar(c int, broken vrp.ViolationKind, alone vrp.Schedule) string {
	const straight = "Even a vehicle that goes straight there "
	latest := func(node int) string {
		return p.time(p.Problem.Nodes[node].Span().Close + p.Problem.Nodes[node].MaxLateness)
	}
	switch broken {
	case vrp.MissedWindow:
		return fmt.Sprintf(straight+"arrives at %s, and the latest allowed is %s.", p.time(alone.Routes[0].Visits[0].Arrival), latest(c))
	case vrp.LateReturn:
		return fmt.Sprintf(straight+"is back at %s, and the depot takes none after %s.", p.time(alone.End), latest(0))
	}
	return fmt.Sprintf(straight+"and back takes %s, and may work for %s.",
		p.length(alone.Cost.Duration), p.length(p.Problem.Fleet[alone.Vehicle].MaxTourTime))
}

func (p Plan) orphansCSV() *table.Table {
	t := table.New("", "customer", "name", "demand", "windows", "reason")
	for _, o := range p.Orphans() {
		t.Add(table.Int(o.Customer), table.Text(o.Name), quantityCell(p.delivery(o.Customer)), table.Text(p.windows(o.Customer)), table.Text(o.Reason))
	}
	return t
}
