package formats

import (
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

const pairedLoads = "paired pickups and deliveries (Li and Lim)"

// foreignTypes holds the problems that differ from ours in ways that no section shows.
var foreignTypes = map[string]string{
	"CCVRP": "cumulative costs", "SDVRP": "split deliveries", "SOP": "precedences", "HCP": "Hamiltonian cycles",
	"PDP": pairedLoads, "PDPTW": pairedLoads, "PDTSP": pairedLoads, "PDTSPF": pairedLoads, "PDTSPL": pairedLoads,
}

// A vrplibReader builds a problem from a scanned file.
type vrplibReader struct {
	*vrplibFile
	// The problem holds every node in Nodes, in the file's order, until arrange.
	problem *vrp.Problem
	firstID int   // of the nodes, 0 or 1
	depots  []int // their places among the file's nodes, in order
}

func parseVRPLIB(f textfile.File) (*vrp.Problem, error) {
	file, err := scanVRPLIB(f)
	if err != nil {
		return nil, err
	}
	r := vrplibReader{vrplibFile: file, problem: &vrp.Problem{Name: file.entry("NAME").value, Objective: vrp.TotalCost()}}
	for _, step := range []func(){r.checkType, r.checkTwice, r.readNodes, r.readLoads, r.readDepots, r.readGroups, r.readFleet, r.readNetwork, r.arrange} {
		if step(); r.err != nil {
			return nil, r.err
		}
	}
	return r.problem, nil
}

// arrange puts the first depot first and the others last, and keeps the order of the customers.
func (r *vrplibReader) arrange() {
	p, order := r.problem, []int{r.depots[0]}
	for i := range p.Nodes {
		if !slices.Contains(r.depots, i) {
			order = append(order, i)
		}
	}
	customers, order := len(order)-1, append(order, r.depots[1:]...)
	if slices.IsSorted(order) && len(r.depots) == 1 {
		return
	}
	nodes := inOrder(p.Nodes, order)
	if p.Nodes = nodes[: customers+1 : customers+1]; len(r.depots) > 1 {
		p.OtherDepots = nodes[customers+1:]
	}
	if p.Network.Distances != nil {
		p.Network.Distances = inOrder(p.Network.Distances, order)
		for _, distances := range p.Network.Distances {
			copy(distances, inOrder(distances, order))
		}
	}
}

func inOrder[T any](items []T, order []int) []T {
	arranged := make([]T, len(order))
	for k, i := range order {
		arranged[k] = items[i]
	}
	return arranged
}

func (r *vrplibReader) checkType() {
	kind := r.problemType()
	if kind == "SDVRP" && r.has(allowedSection) { // The same letters stand for site dependence.
		return
	}
	if meaning, ok := foreignTypes[kind]; ok {
		r.failf(r.entry("TYPE").line, "TYPE %s is not supported: %s are outside the problem that vrplab solves", kind, meaning)
	}
}

// checkTwice refuses a value that a keyword gives for all, and a section otherwise for some.
func (r *vrplibReader) checkTwice() {
	for _, keyword := range supportedEntries {
		section, stated := r.entry(keyword+"_SECTION"), r.entry(keyword)
		for k := 0; k < len(section.body) && r.has(keyword); k++ {
			row, _ := parseRow(r.File, section.body[k].number, section.body[k].text, 1) // Reading the section reports any fault.
			depots := keyword == "SERVICE_TIME" && len(row.values) > 0 && row.values[0] == 0 && k == 0
			if len(row.values) > 0 && row.values[0] != r.number(keyword, 0) && !depots {
				r.failf(row.line, "%s_SECTION has %v here, but %[1]s on line %[3]d is %[4]s; remove one of the two", keyword, row.values[0], stated.line, stated.value)
			}
		}
	}
}

// problemType leaves out the remark that some TSPLIB files add.
func (r *vrplibReader) problemType() string {
	kind, _, _ := strings.Cut(r.word("TYPE"), " ")
	return kind
}

// salesman reports whether the file is one of TSPLIB's, with no depot and no loads.
func (r *vrplibReader) salesman() bool { return r.problemType() == "TSP" || r.problemType() == "ATSP" }

func (r *vrplibReader) readNodes() {
	size := r.dimension()
	if r.err != nil {
		return
	}
	r.problem.Nodes, r.firstID = make([]vrp.Node, size), -1
	service := r.number("SERVICE_TIME", 0)
	for i := range r.problem.Nodes {
		r.problem.Nodes[i].Service = service
	}
	place := func(n *vrp.Node, v []float64) { n.X, n.Y = v[0], v[1] }
	r.nodeSection("DISPLAY_DATA_SECTION", 2, place)
	r.nodeSection("NODE_COORD_SECTION", 2, place)
	r.nodeSection("SERVICE_TIME_SECTION", 1, func(n *vrp.Node, v []float64) { n.Service = v[0] })
	r.nodeSection("RELEASE_TIME_SECTION", 1, func(n *vrp.Node, v []float64) { n.Release = v[0] })
	r.nodeSection("TIME_WINDOW_SECTION", 2, func(n *vrp.Node, v []float64) { n.Windows = []vrp.Window{{Open: v[0], Close: v[1]}} })
	r.nodeSection("PRIZE_SECTION", 1, func(n *vrp.Node, v []float64) { n.Prize = v[0] })
}

func (r *vrplibReader) nodeSection(name string, width int, set func(*vrp.Node, []float64)) {
	rows, first := r.table(name, "node", len(r.problem.Nodes), width)
	if rows == nil {
		return
	}
	if r.firstID >= 0 && first != r.firstID {
		r.failf(rows[0].line, "%s numbers its nodes from %d, but another section from %d", name, first, r.firstID)
	}
	r.firstID = first
	for i, row := range rows {
		set(&r.problem.Nodes[i], row.values)
		if err := r.problem.Nodes[i].Validate(); err != nil {
			r.failf(row.line, "node %d: %w", row.id, err)
		}
	}
}

// nodesIn returns the places of the nodes that some text lists. A −1 ends a list.
func (r *vrplibReader) nodesIn(line int, text, what string) (places []int) {
	for field := range strings.FieldsSeq(text) {
		id, err := textfile.ParseInt(field)
		switch r.fail(line, err); {
		case r.err != nil:
			return nil
		case id == -1:
		case id < r.firstID || id-r.firstID >= len(r.problem.Nodes):
			r.failf(line, "%s is node %d, but the nodes run from %d to %d", what, id, r.firstID, r.firstID+len(r.problem.Nodes)-1)
		default:
			places = append(places, id-r.firstID)
		}
	}
	return places
}

// readDepots takes the first node if a file that is known to be whole names none.
func (r *vrplibReader) readDepots() {
	if !r.ended && !r.salesman() {
		r.require("DEPOT_SECTION")
	}
	section := r.entry("DEPOT_SECTION")
	for _, line := range section.body {
		r.depots = append(r.depots, r.nodesIn(line.number, line.text, "the depot")...)
	}
	slices.Sort(r.depots)
	switch r.depots = slices.Compact(r.depots); {
	case len(r.depots) > vrp.MaxDepots:
		r.failf(section.line, "there are %d depots; the limit is %d", len(r.depots), vrp.MaxDepots)
	case r.depots != nil:
	case r.has("DEPOT_SECTION"):
		r.failf(section.line, "DEPOT_SECTION names no depot; is the file cut off?")
	default:
		r.depots = []int{0}
	}
	for _, depot := range r.depots {
		if !r.has("SERVICE_TIME_SECTION") && !r.has(pairsSection) {
			r.problem.Nodes[depot].Service = 0 // SERVICE_TIME is for customers.
		}
	}
}

func (r *vrplibReader) readGroups() {
	const name = "MUTUALLY_EXCLUSIVE_GROUP_SECTION"
	if r.has(name) && r.has("PRIZE_SECTION") {
		r.failf(r.entry(name).line, "groups together with prizes are not supported here, since a group has one prize; use the YAML format")
	}
	lines, groups := make([]int, len(r.problem.Nodes)), 0
	for _, list := range r.lists(name, "group", len(r.entry(name).body)) {
		members := r.nodesIn(list.number, list.text, "a member of the group")
		if len(members) > 1 {
			groups++
		}
		for _, i := range members {
			if lines[i] != 0 || slices.Contains(r.depots, i) {
				r.failf(list.number, "node %d is a depot, or is in another group too", i+r.firstID)
			}
			if lines[i] = list.number; len(members) > 1 {
				r.problem.Nodes[i].Group = groups
			}
		}
	}
}
