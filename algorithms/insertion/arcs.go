package insertion

import (
	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// arcs knows which legs no schedule can drive. It is more careful than (4.7),
// which ignores allowed lateness, so pruning by it never loses a feasible
// insertion. It keeps rows for the nodes of the current route alone. A nil arcs
// excludes nothing.
type arcs struct {
	model *eval.Model
	// ready is each node's earliest departure, and deadline its latest arrival.
	ready, deadline []float64
	rows            [][]passage // by node; nil unless it is in known
	known           []int
	spare           [][]passage
}

// A passage says in which directions the leg between two nodes is impossible.
type passage struct{ noWayOut, noWayBack bool }

func newArcs(model *eval.Model) *arcs {
	nodes := model.Problem().Nodes
	a := &arcs{model: model, rows: make([][]passage, len(nodes))}
	for i := range nodes {
		node := &nodes[i]
		a.ready = append(a.ready, node.Span().Open+node.Service)
		a.deadline = append(a.deadline, node.Span().Close+node.MaxLateness+vrp.Tolerance)
	}
	return a
}

// excludes reports whether u can never come between the routed nodes i and j.
func (a *arcs) excludes(i, u, j int) bool {
	return a != nil && (a.row(i)[u].noWayOut || a.row(j)[u].noWayBack)
}

func (a *arcs) row(node int) []passage {
	if a.rows[node] == nil {
		a.learn(node)
	}
	return a.rows[node]
}

func (a *arcs) learn(node int) {
	if len(a.known) == len(a.spare) {
		a.spare = append(a.spare, make([]passage, len(a.rows)))
	}
	row := a.spare[len(a.known)]
	for u := range row {
		row[u] = passage{noWayOut: a.impossible(node, u), noWayBack: a.impossible(u, node)}
	}
	a.rows[node], a.known = row, append(a.known, node)
}

func (a *arcs) impossible(from, to int) bool {
	return a.model.Arrival(from, to, a.ready[from]) > a.deadline[to]
}

// forget frees the rows for the next route.
func (a *arcs) forget() {
	if a == nil {
		return
	}
	for _, node := range a.known {
		a.rows[node] = nil
	}
	a.known = a.known[:0]
}
