package formats

import (
	"bufio"
	"errors"
	"fmt"
	"io"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// A Report is a solution with the checker's verdict. Its JSON is what solve and
// check print, and its lists are never null.
type Report struct {
	Instance   string          `json:"instance"`
	Rule       string          `json:"rule"`
	Objective  float64         `json:"objective"`
	Feasible   bool            `json:"feasible"`
	Violations []vrp.Violation `json:"violations"`
	Orphans    []int           `json:"orphans"`
	Cost       vrp.Cost        `json:"cost"`
	Tours      []ReportedTour  `json:"tours"`
	// Skipped is as in vrp.Evaluation, and absent if nobody is.
	Skipped []int `json:"skipped,omitempty"`
}

// A ReportedTour is as much of a tour as can be driven.
type ReportedTour struct {
	// Vehicle is an index into Problem.Fleet.
	Vehicle  int                 `json:"vehicle"`
	Capacity float64             `json:"capacity"`
	Routes   [][]int             `json:"routes"`
	Start    float64             `json:"start"`
	End      float64             `json:"end"`
	Schedule []vrp.RouteSchedule `json:"schedule"`
	// Reloads is as in vrp.Tour, and absent if there is one depot.
	Reloads []int `json:"reloads,omitempty"`
}

// NewReport checks a solution.
func NewReport(p *vrp.Problem, s vrp.Solution) Report {
	e := vrp.Check(p, s)
	r := Report{
		Instance: p.Name, Rule: p.Rule, Objective: e.Objective, Feasible: e.Feasible(), Cost: e.Cost, Skipped: e.Skipped,
		Violations: append([]vrp.Violation{}, e.Violations...), Orphans: append([]int{}, e.Orphans...), Tours: []ReportedTour{},
	}
	for _, schedule := range e.Tours {
		tour := ReportedTour{
			Vehicle: schedule.Vehicle, Capacity: p.Fleet[schedule.Vehicle].Capacity,
			Start: schedule.Start, End: schedule.End, Schedule: schedule.Routes,
		}
		driven := schedule.Tour()
		if tour.Routes = driven.Routes; p.Depots() > 1 {
			tour.Reloads = driven.Reloads
		}
		r.Tours = append(r.Tours, tour)
	}
	return r
}

// WriteVerdict writes the rule, the objective with the components that are not 0,
// and the violations, for people to read.
func (r Report) WriteVerdict(w io.Writer) error {
	out, c := bufio.NewWriter(w), r.Cost
	fmt.Fprintf(out, "Rule: %s\nObjective: %s\n", r.Rule, figure(r.Objective))
	unless := func(same, x float64) float64 {
		if figure(x) == figure(same) {
			return 0
		}
		return x
	}
	for _, component := range []struct {
		name  string
		value float64
	}{
		{"vehicles", float64(c.Vehicles)}, {"routes", float64(c.Routes)}, {"orphans", float64(c.Orphans)},
		{"skipped", float64(len(r.Skipped))}, {"lost prizes", c.LostPrizes},
		{"distance", c.Distance}, {"distance cost", unless(c.Distance, c.DistanceCost)}, {"fixed cost", c.FixedCost},
		{"travel time", unless(c.Distance, c.TravelTime)}, {"waiting", c.Waiting}, {"duration", unless(c.Distance, c.Duration)},
		{"lateness", c.Lateness}, {"lateness cost", c.LatenessCost}, {"overtime", c.Overtime}, {"overtime cost", c.OvertimeCost},
	} {
		if text := figure(component.value); text != "0" {
			fmt.Fprintf(out, "  %-14s %s\n", component.name, text)
		}
	}
	if r.Feasible {
		fmt.Fprintln(out, "Feasible: yes")
	} else {
		fmt.Fprintln(out, "Feasible: no")
	}
	for _, violation := range r.Violations {
		fmt.Fprintf(out, "  %s: %s\n", violation.Kind, violation)
	}
	return out.Flush()
}

// writtenTour is a tour as other programs may write it: with its vehicle type, or
// with the capacity that tells the type.
type writtenTour struct {
	Vehicle  *whole
	Capacity *float64
	Routes   [][]whole
	Reloads  []whole
}

func parseReport(f textfile.File, p *vrp.Problem) (s vrp.Solution, err error) {
	var report struct{ Tours []writtenTour }
	if err := decodeJSON(f, &report); err != nil {
		return s, err
	}
	if report.Tours == nil {
		return s, f.Errorf(0, "this is no solution: it has no key \"tours\"")
	}
	for k, tour := range report.Tours {
		vehicle, err := tour.vehicle(p)
		if tour.Routes == nil {
			err = errors.New("the key \"routes\" is missing")
		}
		if err != nil {
			return s, f.Errorf(0, "tour %d: %w", k+1, err)
		}
		s.Tours = append(s.Tours, vrp.Tour{Vehicle: vehicle, Routes: ints(tour.Routes...)})
		if len(tour.Reloads) > 0 {
			s.Tours[k].Reloads = ints(tour.Reloads)[0]
		}
	}
	return s, nil
}

func (t writtenTour) vehicle(p *vrp.Problem) (int, error) {
	switch {
	case t.Vehicle != nil && t.Capacity != nil:
		return int(*t.Vehicle), checkCapacity(p, int(*t.Vehicle), *t.Capacity)
	case t.Vehicle != nil:
		return int(*t.Vehicle), nil
	}
	var fitting []int
	for index, vehicle := range p.Fleet {
		if t.Capacity == nil || *t.Capacity == vehicle.Capacity {
			fitting = append(fitting, index)
		}
	}
	if len(fitting) != 1 {
		return 0, fmt.Errorf("%d vehicle types fit it; give its \"vehicle\", counted from 0", len(fitting))
	}
	return fitting[0], nil
}
