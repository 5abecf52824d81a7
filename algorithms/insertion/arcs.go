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
	rows            [][]passage // by node
	// The first known of the buffers are rows of the current route.
	buffers [][]passage
	known   int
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

// excludes reports whether u can never come between i and j, which it has learnt.
func (a *arcs) excludes(i, u, j int) bool {
	return a != nil && (a.rows[i][u].noWayOut || a.rows[j][u].noWayBack)
}

// learn rates the legs between a node of the current route and the unrouted customers.
func (a *arcs) learn(node int, unrouted []int) {
	if a == nil {
		return
	}
	if a.known == len(a.buffers) {
		a.buffers = append(a.buffers, make([]passage, len(a.rows)))
	}
	row := a.buffers[a.known]
	for _, u := range unrouted {
		row[u] = passage{noWayOut: a.impossible(node, u), noWayBack: a.impossible(u, node)}
	}
	a.rows[node] = row
	a.known++
}

func (a *arcs) impossible(from, to int) bool {
	return a.model.Arrival(from, to, a.ready[from]) > a.deadline[to]
}

// forget frees the rows for the next route.
func (a *arcs) forget() {
	if a != nil {
		a.known = 0
	}
}
