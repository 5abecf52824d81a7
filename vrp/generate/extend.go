package generate

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/vrp"
)

var extensions = map[string]vrp.Extensions{
	"depots": vrp.SeveralDepots, "open-routes": vrp.OpenRoutes, "shifts": vrp.Shifts, "pickups": vrp.Pickups,
	"backhauls": vrp.Backhauls, "loads": vrp.SeveralLoads, "site-dependence": vrp.SiteDependence,
	"prizes": vrp.Prizes, "groups": vrp.Groups,
}

// ExtensionNames returns the names that ParseExtensions takes.
func ExtensionNames() []string { return slices.Sorted(maps.Keys(extensions)) }

// ParseExtensions returns the extensions that have some names.
func ParseExtensions(names []string) (all vrp.Extensions, err error) {
	for _, name := range names {
		e, known := extensions[strings.ToLower(name)]
		if !known {
			return 0, suggest.Unknown("extension", name, ExtensionNames())
		}
		all |= e
	}
	return all, nil
}

// extend leaves the instance feasible: a vehicle of the first type can serve any customer
// alone or, for a backhaul, after a delivery of its own. Each step has its own draws.
func (g *generator) extend(with vrp.Extensions, seed uint64) {
	for _, step := range []struct {
		vrp.Extensions
		add func()
	}{
		{vrp.SeveralDepots, g.addDepots}, {vrp.Shifts, g.addShift}, {vrp.SeveralLoads, g.addVolume}, {vrp.Pickups, g.addPickups},
		{vrp.SiteDependence, g.addLargeVehicles}, {vrp.OpenRoutes, g.openRoutes},
		{vrp.Prizes, g.addPrizes}, {vrp.Groups, g.addGroups}, {vrp.Backhauls, g.addBackhauls},
	} {
		if with.Has(step.Extensions) {
			g.Rand = rand.New(rand.NewPCG(seed, uint64(step.Extensions)<<8))
			step.add()
		}
	}
}

func (g *generator) customers() []vrp.Node { return g.p.Nodes[1:] }

// addDepots adds two, each with vehicles of its own.
func (g *generator) addDepots() {
	for depot := 1; depot <= 2; depot++ {
		node, vehicle := g.p.Nodes[0], g.p.Fleet[0]
		node.Windows = slices.Clone(node.Windows)
		node.X, node.Y = math.Round(g.side*g.uniform(0.1, 0.9)), math.Round(g.side*g.uniform(0.1, 0.9))
		vehicle.Start, vehicle.End = depot, depot
		g.p.OtherDepots, g.p.Fleet = append(g.p.OtherDepots, node), append(g.p.Fleet, vehicle)
	}
}

// addShift adds a cheaper vehicle type that works only the middle of the day.
func (g *generator) addShift() {
	vehicle := g.p.Fleet[0]
	vehicle.Shift, vehicle.DistanceCost = vrp.Window{Open: math.Round(g.horizon / 8), Close: math.Round(g.horizon * 0.75)}, 0.8
	g.p.Fleet = append(g.p.Fleet, vehicle)
}

// addVolume adds a load that is about as tight as the demand, and unrelated to it.
func (g *generator) addVolume() {
	g.p.OtherLoads = []string{"volume"}
	for t := range g.p.Fleet {
		g.p.Fleet[t].OtherCapacities[0] = g.capacity
	}
	for c, k := range g.Perm(len(g.customers())) {
		g.customers()[c].OtherDemands[0] = g.customers()[k].Demand
	}
}

func (g *generator) addPickups() {
	for c, k := range g.Perm(len(g.customers())) {
		g.customers()[c].Pickup = g.customers()[k].Demand
	}
}

// addLargeVehicles adds a larger and cheaper type, which a third of the customers do not admit.
func (g *generator) addLargeVehicles() {
	large, others := g.p.Fleet[0], make([]int, len(g.p.Fleet))
	for t := range others {
		others[t] = t
	}
	large.Capacity, large.DistanceCost = 2*large.Capacity, 0.8
	g.p.Fleet = append(g.p.Fleet, large)
	for _, c := range g.Perm(len(g.customers()))[:(len(g.customers())+2)/3] {
		g.customers()[c].Vehicles = slices.Clone(others)
	}
}

func (g *generator) openRoutes() {
	for t := range g.p.Fleet {
		g.p.Fleet[t].OpenEnd, g.p.Fleet[t].End = true, 0
	}
}

// addPrizes makes every customer optional, for about its demand.
func (g *generator) addPrizes() {
	for c := range g.customers() {
		g.customers()[c].Prize = math.Ceil(g.customers()[c].Demand * g.uniform(0.5, 1.5))
	}
}

// addGroups joins the customers in threes, by their numbers.
func (g *generator) addGroups() {
	for c := range g.customers() {
		g.customers()[c].Group, g.customers()[c].Prize = 1+c/3, g.customers()[c/3*3].Prize
	}
}

// addBackhauls turns each third customer into a pickup, if it can follow some delivery that no
// other does. A group has two deliveries besides.
func (g *generator) addBackhauls() {
	p := g.p
	p.Backhauls = true
	for c := range g.customers() {
		g.customers()[c].Pickup = 0
	}
	taken := make([]bool, len(p.Nodes))
	for c := 3; c < len(p.Nodes); c += 3 {
		node := &p.Nodes[c]
		for range 50 {
			if lead := 1 + g.IntN(p.Customers()); lead%3 != 0 && !taken[lead] && g.mayFollow(lead, c) {
				node.Pickup, node.OtherPickups, node.Demand, node.OtherDemands = node.Demand, node.OtherDemands, 0, vrp.Amounts{}
				taken[lead] = true
				break
			}
		}
	}
}

// mayFollow reports whether a vehicle that serves one customer is in time for another, on unrounded legs.
func (g *generator) mayFollow(first, second int) bool {
	p := g.p
	start, _, _ := p.Nodes[first].Serve(p.Distance(0, first))
	start, _, ok := p.Nodes[second].Serve(start + g.service + p.Distance(first, second))
	return ok && start+g.service+p.Distance(second, 0) <= g.horizon
}
