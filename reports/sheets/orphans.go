package sheets

import (
	"fmt"
	"slices"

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

// skipped explains each customer who need not be served, and is not.
func (p Plan) skipped() (skipped []Orphan) {
	alternatives := p.Problem.Alternatives()
	for _, c := range p.Evaluation.Skipped {
		reason := fmt.Sprintf("It is optional, and the search found no place for it that costs less than its prize of %s.", quantity(p.Problem.Nodes[c].Prize))
		if p.Problem.Nodes[c].Prize == 0 {
			reason = fmt.Sprintf("It is an alternative to %s, which is not served either.", p.name(alternatives[c][0]))
		}
		for _, other := range alternatives[c] {
			if _, out := slices.BinarySearch(p.Evaluation.Skipped, other); !out && !slices.Contains(p.Evaluation.Orphans, other) {
				reason = fmt.Sprintf("%s is served in its place.", p.name(other))
			}
		}
		skipped = append(skipped, Orphan{c, p.name(c), reason})
	}
	return skipped
}

// The obstacles to serving a customer, from the least hopeful to the most. The
// reason given is that of the vehicle type that comes nearest.
const (
	barred = iota
	tooLarge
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
	if !node.Admits(t) {
		return barred, "No vehicle may serve it."
	}
	for kind := range p.Problem.Kinds() {
		if text := p.tooLarge(node, vehicle, kind); text != "" {
			return tooLarge, text
		}
	}
	lenient := *p.Problem
	lenient.Backhauls = false
	lenient.Objective.Orphans = 1 // The other customers' absence is no violation here.
	alone := vrp.Check(&lenient, vrp.Solution{Tours: []vrp.Tour{{Vehicle: t, Routes: [][]int{{c}}}}})
	cost, price := p.Problem.Objective.Of(alone.Tours[0].Cost), p.Problem.Objective.Orphans
	switch {
	case !alone.Feasible():
		return outOfReach, p.tooFar(c, alone.Violations[0].Kind, alone.Tours[0])
	case p.Problem.Backhauls && node.Collects():
		return noneFree, "A pickup must follow a route's deliveries, and the search found no route with room and time for it."
	case vehicle.Count > 0 && used >= vehicle.Count:
		return noneFree, "Every vehicle that could serve it is in use, and the search found no room or time for it on their routes."
	case price > 0 && cost >= price:
		return tooDear, fmt.Sprintf("A vehicle of its own would cost %.2f, and leaving it out costs only %s.", cost, quantity(price))
	}
	return overlooked, "A spare vehicle could serve it, but the search ended first; allow more time."
}

// tooLarge returns "" if a vehicle holds a customer's load of one kind.
func (p Plan) tooLarge(node *vrp.Node, vehicle *vrp.VehicleType, kind int) string {
	demand, pickup := node.Load(kind)
	if max(demand, pickup) <= vehicle.Holds(kind)+vrp.Tolerance {
		return ""
	}
	what, among, largest := "demand", "the largest vehicle", 0.0
	for t := range p.Problem.Fleet {
		if node.Admits(t) {
			largest = max(largest, p.Problem.Fleet[t].Holds(kind))
		}
	}
	if kind > 0 {
		what = p.Problem.OtherLoads[kind-1]
	} else if pickup > demand {
		what = "pickup"
	}
	if len(node.Vehicles) > 0 {
		among += " that may serve it"
	}
	if max(demand, pickup) <= largest+vrp.Tolerance {
		return "No one vehicle has room for every kind of its load."
	}
	return fmt.Sprintf("Its %s of %s is more than %s holds (%s).", what, quantity(max(demand, pickup)), among, quantity(largest))
}

func (p Plan) tooFar(c int, broken vrp.ViolationKind, alone vrp.Schedule) string {
	const straight = "Even a vehicle that goes straight there "
	vehicle := &p.Problem.Fleet[alone.Vehicle]
	switch broken {
	case vrp.MissedWindow:
		return fmt.Sprintf(straight+"arrives at %s, and the latest allowed is %s.", p.time(alone.Routes[0].Visits[0].Arrival), p.time(p.Problem.Nodes[c].Deadline()))
	case vrp.LateReturn:
		return fmt.Sprintf(straight+"is back at %s, and the depot takes none after %s.", p.time(alone.End), p.time(p.Problem.Depot(vehicle.End).Deadline()))
	case vrp.OutsideShift:
		return fmt.Sprintf(straight+"finishes at %s, and its shift ends at %s.", p.time(alone.End), p.time(vehicle.Shift.Close))
	}
	return fmt.Sprintf(straight+"and back takes %s, and may work for %s.",
		p.length(alone.Cost.Duration), p.length(vehicle.MaxTourTime))
}

func (p Plan) orphansCSV() *table.Table {
	t := table.New("", "customer", "name", "demand", "windows", "reason")
	for _, o := range slices.Concat(p.Orphans(), p.skipped()) {
		t.Add(table.Int(o.Customer), table.Text(o.Name), quantityCell(p.delivery(o.Customer)), table.Text(p.windows(o.Customer)), table.Text(o.Reason))
	}
	return t
}
