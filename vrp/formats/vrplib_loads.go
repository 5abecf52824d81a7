package formats

import (
	"fmt"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/vrp"
)

const pairsSection = "PICKUP_AND_DELIVERY_SECTION"

// readLoads reads a column of demands, and of pickups, for each kind of load.
func (r *vrplibReader) readLoads() {
	p := r.problem
	if body := r.entry("DEMAND_SECTION").body; len(body) > 1 && r.has("CAPACITY_SECTION") {
		// Without capacities to match, a wide row is a fault.
		for kind := 2; kind < min(len(strings.Fields(body[0].text)), len(vrp.Amounts{})+2); kind++ {
			p.OtherLoads = append(p.OtherLoads, fmt.Sprintf("load %d", kind))
		}
	}
	r.nodeSection("DEMAND_SECTION", p.Kinds(), func(n *vrp.Node, v []float64) { n.Demand = v[0]; copy(n.OtherDemands[:], v[1:]) })
	switch {
	case r.has(pairsSection):
		r.readPickupsAndDeliveries()
	case !r.salesman():
		r.require("DEMAND_SECTION")
	}
	r.readBackhauls()
	if r.firstID < 0 {
		r.firstID = 1
	}
	if strings.Contains(r.problemType(), "TW") && !r.has(pairsSection) {
		r.require("TIME_WINDOW_SECTION")
	}
}

// readBackhauls reads PyVRP's amount for each node, or LKH's list of the nodes whose
// demand is a pickup. The type says whether they come last.
func (r *vrplibReader) readBackhauls() {
	const name = "BACKHAUL_SECTION"
	p, body := r.problem, r.entry(name).body
	if p.Backhauls = strings.HasPrefix(r.problemType(), "VRPB"); p.Backhauls {
		r.require(name)
	}
	if len(body) == 0 || !slices.Contains(strings.Fields(body[len(body)-1].text), "-1") {
		r.nodeSection(name, p.Kinds(), func(n *vrp.Node, v []float64) { n.Pickup = v[0]; copy(n.OtherPickups[:], v[1:]) })
		return
	}
	for _, line := range body {
		for _, i := range r.nodesIn(line.number, line.text, "a backhaul") {
			if n := &p.Nodes[i]; !n.Collects() {
				n.Pickup, n.OtherPickups, n.Demand, n.OtherDemands = n.Demand, n.OtherDemands, 0, vrp.Amounts{}
			}
		}
	}
}

// readPickupsAndDeliveries reads LKH's rows of an unused demand, a window, a service time,
// a pickup and a delivery. Under other types, the last two are the numbers of paired nodes.
func (r *vrplibReader) readPickupsAndDeliveries() {
	p, line, kind := r.problem, r.entry(pairsSection).line, r.problemType()
	if !slices.Contains([]string{"VRPSPD", "VRPSPDTW", "VRPMPD", "VRPMPDTW", "MVRPB"}, kind) {
		r.failf(line, "%s is read only under TYPE VRPSPD, VRPSPDTW or VRPMPD; %s are outside the problem that vrplab solves", pairsSection, pairedLoads)
	}
	for _, name := range []string{"DEMAND_SECTION", "BACKHAUL_SECTION", "TIME_WINDOW_SECTION", "SERVICE_TIME_SECTION", "SERVICE_TIME"} {
		if r.has(name) {
			r.failf(line, "%s and %s, on line %d, state the same thing; keep one", pairsSection, name, r.entry(name).line)
		}
	}
	r.nodeSection(pairsSection, 6, func(n *vrp.Node, v []float64) {
		n.Windows, n.Service, n.Pickup, n.Demand = []vrp.Window{{Open: v[1], Close: v[2]}}, v[3], v[4], v[5]
	})
	// A file without windows fills their columns with one pair of numbers.
	if r.err == nil && !strings.HasSuffix(kind, "TW") && !slices.ContainsFunc(p.Nodes, func(n vrp.Node) bool { return n.Windows[0] != p.Nodes[0].Windows[0] }) {
		for i := range p.Nodes {
			p.Nodes[i].Windows = nil
		}
	}
}
