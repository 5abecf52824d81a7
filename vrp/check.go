package vrp

// An Evaluation is the checker's verdict on a solution.
type Evaluation struct {
	Objective  float64
	Cost       Cost
	Violations []Violation
	Orphans    []int
	// Tours holds the schedule of each tour that visits a customer.
	Tours []Schedule
}

// Feasible reports whether the solution breaks no rule.
func (e Evaluation) Feasible() bool { return len(e.Violations) == 0 }

// Check schedules and prices any solution to a valid problem. It ignores empty
// routes and tours, and prices an infeasible solution as it stands.
func Check(p *Problem, s Solution) Evaluation {
	var e Evaluation
	visited, used := make([]bool, len(p.Nodes)), make([]int, len(p.Fleet))
	for k, tour := range s.Tours {
		tour, found := knownPart(p, tour, visited)
		if len(tour.Routes) > 0 {
			schedule, broken := cheapestSchedule(p, tour)
			used[tour.Vehicle]++
			e.Tours = append(e.Tours, schedule)
			e.Cost.add(schedule.Cost)
			found = append(found, broken...)
		}
		for _, v := range found {
			v.Tour = k + 1
			e.Violations = append(e.Violations, v)
		}
	}
	for t, vehicle := range p.Fleet {
		if vehicle.Count > 0 && used[t] > vehicle.Count {
			e.Violations = append(e.Violations, violation(TooManyVehicles, 0,
				"%d vehicles of type %d are used, but there are %d", used[t], t+1, vehicle.Count))
		}
	}
	for c := 1; c < len(p.Nodes); c++ {
		if visited[c] {
			continue
		}
		e.Orphans = append(e.Orphans, c)
		if p.Objective.Orphans == 0 {
			e.Violations = append(e.Violations, violation(UnpricedOrphan, c, "customer %d is not visited", c))
		}
	}
	e.Cost.Orphans = len(e.Orphans)
	e.Objective = p.Objective.Of(e.Cost)
	return e
}

// knownPart returns as much of a tour as can be driven, and marks its customers.
func knownPart(p *Problem, tour Tour, visited []bool) (Tour, []Violation) {
	known := Tour{Vehicle: tour.Vehicle}
	if tour.Vehicle < 0 || tour.Vehicle >= len(p.Fleet) {
		return known, []Violation{violation(UnknownVehicle, 0,
			"there is no vehicle type %d; the fleet has %d", tour.Vehicle+1, len(p.Fleet))}
	}
	var found []Violation
	for _, route := range tour.Routes {
		var customers []int
		for _, c := range route {
			if c < 1 || c >= len(p.Nodes) {
				found = append(found, violation(UnknownCustomer, c,
					"there is no customer %d; they run from 1 to %d", c, p.Customers()))
				continue
			}
			if visited[c] {
				found = append(found, violation(RepeatedCustomer, c, "customer %d is visited again", c))
			}
			visited[c] = true
			customers = append(customers, c)
		}
		if len(customers) > 0 {
			known.Routes = append(known.Routes, customers)
		}
	}
	return known, found
}
