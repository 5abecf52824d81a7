package chain

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/vrplab/vrplab/algorithms/ruinrecreate/internal/dice"
	"github.com/vrplab/vrplab/vrp"
)

func scattered(customers int, rounding vrp.Rounding) (*vrp.Problem, *Problem) {
	random := rand.New(rand.NewPCG(1, uint64(customers)))
	p := &vrp.Problem{
		Fleet:   []vrp.VehicleType{{Capacity: 25, FixedCost: 7, DistanceCost: 0.6, MaxRoutes: 1}},
		Network: vrp.Network{Rounding: rounding}, Objective: vrp.TotalCost(),
	}
	for u := range customers + 1 {
		p.Nodes = append(p.Nodes, vrp.Node{X: 100 * random.Float64(), Y: 100 * random.Float64(), Demand: float64(min(u, 1+random.IntN(9)))})
	}
	nearest := make([][]int32, customers+1)
	for u := 1; u <= customers; u++ {
		for k := range min(customers, 20) {
			nearest[u] = append(nearest[u], int32(1+(u-1+k)%customers))
		}
		slices.SortStableFunc(nearest[u], func(a, b int32) int { return cmp.Compare(p.Distance(u, int(a)), p.Distance(u, int(b))) })
	}
	return p, NewProblem(p, 7, 0.6, nearest, [][]float64{make([]float64, customers+1)})
}

func check(p *vrp.Problem, plan *Plan, best bool) (e vrp.Evaluation, routes [][]int) {
	var s vrp.Solution
	plan.Routes(best, func(route []int) {
		routes = append(routes, slices.Clone(route))
		s.Tours = append(s.Tours, vrp.Tour{Routes: routes[len(routes)-1:]})
	})
	return vrp.Check(p, s), routes
}

// The largest size has no table. Each round loads the last one's routes, with one vehicle to spare.
func TestIterationsAgreeWithTheChecker(t *testing.T) {
	for _, customers := range []int{1, 2, 40, mostTabulated + 1} {
		for _, rounding := range []vrp.Rounding{vrp.RoundNearest, vrp.Unrounded} {
			p, links := scattered(customers, rounding)
			random := dice.Dice(1)
			plan, routes := links.NewPlan(&random), [][]int{}
			for u := 1; u <= customers; u++ {
				routes = append(routes, []int{u})
			}
			for round := range 20 {
				plan.Load(routes, 1)
				for range 200 {
					plan.Iterate(Step{Seed: 1 + random.IntN(customers), Strings: 3, Longest: 4, Temperature: 10, Price: float64(1 + round*round)})
				}
				e, now := check(p, plan, false)
				overloads := slices.DeleteFunc(slices.Clone(e.Violations), func(v vrp.Violation) bool { return v.Kind != vrp.OverCapacity })
				if excess := plan.Cost() - e.Objective; excess < -1e-7 || excess > 1e-6*e.Objective || len(overloads) != len(e.Violations) || len(overloads) != plan.Overloaded() {
					t.Fatalf("%d customers: %v with %d overloads; the checker finds %v, %v", customers, plan.Cost(), plan.Overloaded(), e.Objective, e.Violations)
				}
				if len(now) > len(routes)+1 {
					t.Fatalf("%d routes became %d, with one vehicle to spare", len(routes), len(now))
				}
				if cost, ok := plan.BestCost(); ok {
					if e, _ := check(p, plan, true); !e.Feasible() || math.Abs(cost-e.Objective) > 1e-6*cost {
						t.Fatalf("%d customers: the best costs %v; the checker finds %v, %v", customers, cost, e.Objective, e.Violations)
					}
				}
				routes = now
			}
			if customers >= 40 && len(routes) > customers*2/3 {
				t.Errorf("%d customers still have %d routes", customers, len(routes))
			}
		}
	}
}

func TestWhatWholeNumbersCannotHoldIsRefused(t *testing.T) {
	for name, spoil := range map[string]func(*vrp.Problem){
		"a fractional demand": func(p *vrp.Problem) { p.Nodes[1].Demand = 0.5 },
		"a vast demand":       func(p *vrp.Problem) { p.Nodes[1].Demand = 1e10 },
		"a vast distance":     func(p *vrp.Problem) { p.Nodes[1].X = 1e12 },
	} {
		p, links := scattered(5, vrp.Unrounded)
		if spoil(p); NewProblem(p, 0, 1, links.nearest, nil) != nil {
			t.Errorf("%s is taken", name)
		}
	}
}
