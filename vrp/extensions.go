package vrp

import (
	"slices"
	"strings"
)

// Extensions is a set of the features that go beyond the thesis's problem. Not
// every algorithm and format has them, and one that lacks any refuses it by name.
type Extensions uint

// The extensions.
const (
	SeveralDepots Extensions = 1 << iota
	OpenRoutes
	Shifts
	Pickups
	Backhauls
	SeveralLoads
	SiteDependence
	Prizes
	Groups

	// AllExtensions holds those above. It will not grow, so that an algorithm that
	// names it never claims an extension that it has not met.
	AllExtensions = Groups<<1 - 1
)

var extensionNames = []string{
	"several depots", "open routes", "shifts", "pickups", "backhauls", "several kinds of load",
	"customers that only some vehicles may serve", "prizes", "groups of customers",
}

// Extensions returns those that the problem uses.
func (p *Problem) Extensions() (used Extensions) {
	add := func(e Extensions, uses bool) {
		if uses {
			used |= e
		}
	}
	add(SeveralDepots, len(p.OtherDepots) > 0)
	add(SeveralLoads, len(p.OtherLoads) > 0)
	add(Backhauls, p.Backhauls)
	for t := range p.Fleet {
		add(OpenRoutes, p.Fleet[t].OpenEnd)
		add(Shifts, p.Fleet[t].Shift != Window{})
	}
	for c := 1; c < len(p.Nodes); c++ {
		node := &p.Nodes[c]
		add(Pickups, node.Collects())
		add(SiteDependence, len(node.Vehicles) > 0)
		add(Prizes, node.Prize > 0)
		add(Groups, node.Group > 0)
	}
	return used
}

// Has reports whether the set holds any of some extensions.
func (e Extensions) Has(some Extensions) bool { return e&some != 0 }

// String lists the extensions in words, as in "several depots, pickups and prizes".
func (e Extensions) String() string {
	var names []string
	for bit, name := range extensionNames {
		if e.Has(1 << bit) {
			names = append(names, name)
		}
	}
	if last := len(names) - 1; last > 0 {
		return strings.Join(names[:last], ", ") + " and " + names[last]
	}
	return strings.Join(names, "")
}

// Alternatives returns, for each customer, those of which one is to be served: its
// group in order, or itself alone. The first stands for them all as an orphan.
func (p *Problem) Alternatives() [][]int {
	groups, numbers := map[int][]int{}, make([]int, len(p.Nodes))
	for c := 1; c < len(p.Nodes); c++ {
		if numbers[c] = c; p.Nodes[c].Group > 0 {
			groups[p.Nodes[c].Group] = append(groups[p.Nodes[c].Group], c)
		}
	}
	alternatives := make([][]int, len(p.Nodes))
	for c := 1; c < len(p.Nodes); c++ {
		if alternatives[c] = slices.Clip(groups[p.Nodes[c].Group]); alternatives[c] == nil {
			alternatives[c] = numbers[c : c+1 : c+1]
		}
	}
	return alternatives
}
