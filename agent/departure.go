package agent

import "github.com/vrplab/vrplab/vrp"

// leaveWhenNeeded delays each tour that would only wait at its first customer,
// where the problem allows that and the cost stays the same. It goes no further:
// later waiting is slack against delays.
func leaveWhenNeeded(p *vrp.Problem, e *vrp.Evaluation) {
	if !p.FreeDeparture {
		return
	}
	for k, tour := range e.Tours {
		first := tour.Routes[0].Visits[0]
		if first.Start == first.Arrival {
			continue
		}
		delayed, depot := tour, p.DepotPlace(tour.Routes[0].From)
		delayed.Start = p.Departure(depot, first.Customer, first.Start) - p.Place(depot).Service
		delayed, broken := delayed.Replay(p, nil)
		if change := p.Objective.Of(delayed.Cost) - p.Objective.Of(tour.Cost); len(broken) > 0 || max(change, -change) > vrp.Tolerance {
			continue
		}
		e.Cost.Waiting += delayed.Cost.Waiting - tour.Cost.Waiting
		e.Cost.TravelTime += delayed.Cost.TravelTime - tour.Cost.TravelTime
		e.Cost.Duration += delayed.Cost.Duration - tour.Cost.Duration
		e.Tours[k] = delayed
	}
}
