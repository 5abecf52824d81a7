package exact

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
)

// A partition holds the cheapest way to share out each set among the fleet. Its
// first layer has only orphans, and each further one adds a vehicle, or all those
// of a type that cannot run out.
type partition []layer

type layer struct {
	tours     *tours
	unlimited bool
	// By set: its cost with the vehicles so far, and this layer's tour in that.
	cost []float64
	tour []set
}

func (p partition) cost(customers set) float64 { return p[len(p)-1].cost[customers] }

// partition takes each tour's cost from the table that costs picks.
func (s *solver) partition(orphanPrice float64, costs func(*tours) []float64) partition {
	orphans := layer{cost: make([]float64, s.all+1)}
	for customers := set(1); customers <= s.all; customers++ {
		orphans.cost[customers] = orphans.cost[customers.rest()] + orphanPrice
	}
	p := partition{orphans}
	for _, t := range s.fleet {
		count := s.problem.Fleet[t.vehicle].Count
		unlimited := count == 0 || count >= s.problem.Customers()
		if unlimited {
			count = 1
		}
		for k := 0; k < count && !s.run.Stopped(); k++ {
			next := layer{t, unlimited, slices.Clone(p[len(p)-1].cost), make([]set, s.all+1)}
			next.fill(p[len(p)-1].cost, costs(t), s.all)
			p = append(p, next)
		}
	}
	return p
}

func (l *layer) fill(before, tourCosts []float64, all set) {
	if l.unlimited {
		before = l.cost
	}
	for tour := set(1); tour <= all; tour++ {
		if math.IsInf(tourCosts[tour], 1) {
			continue
		}
		for others := all &^ tour; ; others = (others - 1) & (all &^ tour) {
			if cost := before[others] + tourCosts[tour]; cost < l.cost[others|tour] {
				l.cost[others|tour], l.tour[others|tour] = cost, tour
			}
			if others == 0 {
				break
			}
		}
	}
}

func (s *solver) plan(p partition) *eval.Plan {
	plan, left := s.model.NewPlan(), s.all
	for _, l := range slices.Backward(p[1:]) {
		for more := true; more && l.tour[left] != 0; more = l.unlimited {
			tour := l.tour[left]
			plan.Open(l.tours.vehicle).Set(l.tours.vehicle, l.tours.path[tour].appendTo(nil))
			left &^= tour
		}
	}
	return plan
}
