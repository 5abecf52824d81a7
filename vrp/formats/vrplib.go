package formats

import (
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// foreignTypes holds the problems that differ from ours in ways that no section shows.
var foreignTypes = map[string]string{
	"OVRP": "open routes", "OVRPTW": "open routes", "CCVRP": "cumulative costs", "SDVRP": "split deliveries",
	"TSP": "travelling salesman problems", "ATSP": "travelling salesman problems", "TOUR": "tours",
}

// A vrplibReader builds a problem from a scanned file.
type vrplibReader struct {
	*vrplibFile
	problem *vrp.Problem
	firstID int // of the nodes, 0 or 1
	depot   int // its place among the file's nodes
}

func parseVRPLIB(f textfile.File) (*vrp.Problem, error) {
	file, err := scanVRPLIB(f)
	if err != nil {
		return nil, err
	}
	r := vrplibReader{vrplibFile: file, problem: &vrp.Problem{Name: file.entry("NAME").value, Objective: vrp.TotalCost()}}
	for _, step := range []func(){r.checkType, r.readNodes, r.readDepot, r.readFleet, r.readNetwork} {
		if step(); r.err != nil {
			return nil, r.err
		}
	}
	p := r.problem
	toFront(p.Nodes, r.depot)
	if p.Network.Distances != nil {
		toFront(p.Network.Distances, r.depot)
		for _, distances := range p.Network.Distances {
			toFront(distances, r.depot)
		}
	}
	return p, nil
}

// toFront moves one item to the front, and keeps the order of the rest.
func toFront[T any](items []T, at int) {
	item := items[at]
	copy(items[1:], items[:at])
	items[0] = item
}

func (r *vrplibReader) checkType() {
	if meaning, ok := foreignTypes[r.word("TYPE")]; ok {
		r.failf(r.entry("TYPE").line, "TYPE %s is not supported: %s are outside the problem that vrplab solves", r.word("TYPE"), meaning)
	}
}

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
	r.nodeSection("DEMAND_SECTION", 1, func(n *vrp.Node, v []float64) { n.Demand = v[0] })
	r.nodeSection("SERVICE_TIME_SECTION", 1, func(n *vrp.Node, v []float64) { n.Service = v[0] })
	r.nodeSection("RELEASE_TIME_SECTION", 1, func(n *vrp.Node, v []float64) { n.Release = v[0] })
	r.nodeSection("TIME_WINDOW_SECTION", 2, func(n *vrp.Node, v []float64) { n.Windows = []vrp.Window{{Open: v[0], Close: v[1]}} })
	r.require("DEMAND_SECTION")
	if strings.Contains(r.word("TYPE"), "TW") {
		r.require("TIME_WINDOW_SECTION")
	}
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

// readDepot takes the first node if a file that is known to be whole names none.
func (r *vrplibReader) readDepot() {
	if !r.ended {
		r.require("DEPOT_SECTION")
	}
	section, nodes := r.entry("DEPOT_SECTION"), r.problem.Nodes
	var depots []int
	for _, line := range section.body {
		for field := range strings.FieldsSeq(line.text) {
			id, err := textfile.ParseInt(field)
			switch r.fail(line.number, err); {
			case r.err != nil:
				return
			case id == -1: // ends the list
			case id < r.firstID || id-r.firstID >= len(nodes):
				r.failf(line.number, "the depot is node %d, but the nodes run from %d to %d", id, r.firstID, r.firstID+len(nodes)-1)
			case depots != nil:
				r.failf(line.number, "DEPOT_SECTION names a second depot; several depots are outside the problem that vrplab solves")
			default:
				depots, r.depot = append(depots, id), id-r.firstID
			}
		}
	}
	if r.has("DEPOT_SECTION") && depots == nil {
		r.failf(section.line, "DEPOT_SECTION names no depot; is the file cut off?")
	}
	if !r.has("SERVICE_TIME_SECTION") {
		nodes[r.depot].Service = 0 // SERVICE_TIME is for customers.
	}
}
