// Package generate makes seeded instances of Solomon's six classes, by his
// procedure (Solomon 1987; the start of the thesis's chapter 7).
//
// They resemble the benchmarks in capacity, service times and scheduling horizon,
// but are not the benchmarks, and their names say so. A vehicle of its own can
// serve any customer and there is one for each, so every instance is feasible.
package generate

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/vrp"
)

// Options settles an instance. Those with the same class, size and seed share
// their places and demands, whatever their windows.
type Options struct {
	// Class is one of Classes.
	Class     string
	Customers int
	Seed      uint64
	// WindowDensity is the share of customers that have a window, or 0 for all.
	WindowDensity float64
	// WindowWidth is a window's mean width as a share of the depot's, or 0 for the class's own.
	WindowWidth float64
	// Extensions are added to the instance that the rest settles. Backhauls take the place of Pickups.
	Extensions vrp.Extensions
}

// A class holds the figures of Solomon's instances of 100 customers.
type class struct {
	name                       string
	side                       float64 // of the square around the depot
	capacity, horizon, service float64
	clustered                  float64 // the share of customers in clusters
	clusterSize                int
	windowWidth                float64
}

var classes = []class{
	{"c1", 100, 200, 1236, 90, 1, 10, 0.1},
	{"c2", 100, 700, 3390, 90, 1, 25, 0.1},
	{"r1", 70, 200, 230, 10, 0, 0, 0.13},
	{"r2", 70, 1000, 1000, 10, 0, 0, 0.2},
	{"rc1", 100, 200, 240, 10, 0.5, 10, 0.2},
	{"rc2", 100, 1000, 960, 10, 0.5, 10, 0.2},
}

// Classes returns the names of the classes: clustered, random or both, with a
// short (1) or a long (2) scheduling horizon.
func Classes() []string {
	names := make([]string, len(classes))
	for i, c := range classes {
		names[i] = c.name
	}
	return names
}

// Instance returns the same problem for the same options, on any processor. It is
// priced by the DIMACS rule, as a Solomon file is.
func Instance(o Options) (*vrp.Problem, error) {
	index := slices.Index(Classes(), strings.ToLower(o.Class))
	switch {
	case index < 0:
		return nil, suggest.Unknown("class", o.Class, Classes())
	case o.Customers < 1 || o.Customers > vrp.MaxCustomers:
		return nil, fmt.Errorf("the number of customers is %d; it must be from 1 to %d", o.Customers, vrp.MaxCustomers)
	case !(o.WindowDensity >= 0 && o.WindowDensity <= 1):
		return nil, fmt.Errorf("the window density is %v; it must be a share, up to 1", o.WindowDensity)
	case !(o.WindowWidth >= 0 && o.WindowWidth <= 1):
		return nil, fmt.Errorf("the window width is %v; it must be a share of the depot's window, up to 1", o.WindowWidth)
	}
	c := classes[index].scaled(o.Customers)
	g := generator{class: c, Rand: rand.New(rand.NewPCG(o.Seed, uint64(index))), taken: map[[2]float64]bool{}}
	g.p = &vrp.Problem{
		Name: o.name(), Class: c.name, Rule: "dimacs", Objective: vrp.TotalCost(),
		Fleet: []vrp.VehicleType{{Capacity: c.capacity, DistanceCost: 1, Count: o.Customers, MaxRoutes: 1}},
	}
	clusters := g.placeNodes(o.Customers)
	// The windows allow for unrounded legs, so they hold under either rule.
	g.setWindows(clusters, cmp.Or(o.WindowDensity, 1), cmp.Or(o.WindowWidth, c.windowWidth))
	g.extend(o.Extensions, o.Seed)
	g.p.Network.Rounding = vrp.TruncateTenths
	return g.p, nil
}

func (o Options) name() string {
	name := fmt.Sprintf("generated-%s-%d-s%d", strings.ToLower(o.Class), o.Customers, o.Seed)
	if o.WindowDensity != 0 && o.WindowDensity != 1 {
		name += fmt.Sprintf("-d%v", o.WindowDensity)
	}
	if o.WindowWidth != 0 {
		name += fmt.Sprintf("-w%v", o.WindowWidth)
	}
	for _, extension := range ExtensionNames() {
		if o.Extensions.Has(extensions[extension]) {
			name += "-" + extension
		}
	}
	return name
}

// scaled keeps the customers' density past 100 of them, and lengthens the day by
// more than the longer way to a corner and back.
func (c class) scaled(customers int) class {
	side := math.Round(c.side * math.Sqrt(float64(max(100, customers))/100))
	c.horizon, c.side = c.horizon+float64(2*(side-c.side)), side
	return c
}

type generator struct {
	class
	*rand.Rand
	p     *vrp.Problem
	taken map[[2]float64]bool
}

func (g *generator) uniform(low, high float64) float64 {
	return low + float64(g.Float64()*(high-low))
}

// normal approximates a standard normal variate by a sum of uniform ones, which
// has the same bits on every processor, and lies within ±3.
func (g *generator) normal() float64 {
	return g.uniform(-1, 1) + g.uniform(-1, 1) + g.uniform(-1, 1)
}
