package exact

import (
	"math"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/vrp"
)

// A path is a sequence, packed: four bits for each customer with the last lowest,
// and one for whether a reload comes before it.
type path struct {
	customers uint64
	reloads   uint16
}

func (p path) appendTo(sequence []int) []int {
	for ; p.customers != 0; p.customers, p.reloads = p.customers>>4, p.reloads>>1 {
		if sequence = append(sequence, int(p.customers&15)); p.reloads&1 == 1 {
			sequence = append(sequence, 0)
		}
	}
	slices.Reverse(sequence)
	return sequence
}

// A label is a partial tour, driven from its earliest start.
type label struct {
	drive eval.Drive
	// floor is no more than the cost so far from any start. Unlike that cost, what
	// is added to it never falls as the vehicle gets later, so labels can dominate.
	floor float64
	// Where the start matters: no start takes less than spent to get here, and none
	// after latest keeps the windows. Otherwise both are 0.
	spent, latest float64
	path          path
	routes        uint8
	// released holds the customers whose goods were ready when the route left, and
	// awaited those that it waited for, until it visits one.
	released, awaited set
}

// tours is what is known about the tours of one vehicle type.
type tours struct {
	*solver
	vehicle int
	// legs holds the least that each leg can cost.
	legs [][]float64
	// By set: no tour costs less than floor, and the best one known costs cost.
	floor, cost []float64
	path        []path
	outlook     *outlook
}

func newTours(s *solver, vehicle int) *tours {
	unknown := slices.Repeat([]float64{math.Inf(1)}, int(s.all)+1)
	t := &tours{solver: s, vehicle: vehicle, floor: unknown, cost: slices.Clone(unknown), path: make([]path, s.all+1)}
	t.legs = matrix(len(s.problem.Nodes), func(i, j int) float64 {
		distance := s.problem.Distance(i, j) * s.problem.Fleet[vehicle].DistanceCost
		return s.problem.Objective.Of(vrp.Cost{DistanceCost: distance, TravelTime: s.quickest[i][j]})
	})
	return t
}

func (t *tours) start() label {
	l := label{drive: t.model.Start(t.vehicle)}
	if l.floor = l.drive.Cost; t.model.StartMatters() {
		l.latest = math.Inf(1)
	}
	return l
}

// departures yields the ways to leave the depot for a route among some customers:
// at once, or at any later release of theirs.
func (t *tours) departures(l label, customers set, yield func(label)) {
	l.routes++
	for release, awaited := 0.0, set(0); !math.IsInf(release, 1); {
		next := l
		next.drive, next.released, next.awaited = t.model.Depart(l.drive, release), 0, awaited
		t.spend(&next, t.problem.Nodes[0].Service)
		release = math.Inf(1)
		for c := customers; c != 0; c = c.rest() {
			switch r := t.problem.Nodes[c.first()].Release; {
			case r <= next.drive.Now:
				next.released |= only(c.first())
			case r < release:
				release, awaited = r, only(c.first())
			case r == release:
				awaited |= only(c.first())
			}
		}
		yield(next)
	}
}

// visit extends a label to a customer or, for 0, to the depot.
func (t *tours) visit(l label, u int) (_ label, ok bool) {
	from, node := l.drive.At, &t.problem.Nodes[u]
	service := 0.0
	if u == 0 {
		l.drive, ok = t.model.Return(l.drive, t.vehicle)
	} else if l.released&only(u) != 0 {
		l.drive, ok = t.model.Visit(l.drive, t.vehicle, u)
		service = node.Service
	}
	if !ok {
		return l, false
	}
	l.floor += t.legs[from][u]
	if t.model.StartMatters() {
		l.latest = min(l.latest, deadline(node)-l.spent-t.quickest[from][u])
	}
	if t.spend(&l, t.quickest[from][u]+service); u == 0 {
		return l, true
	}
	// Lateness after an earlier window is left out: a later vehicle may escape it.
	if late := l.drive.Now - service - node.Span().Close; late > vrp.Tolerance {
		l.floor += float64(t.problem.Objective.Lateness * node.LatenessCost * late)
	}
	l.path = path{l.path.customers<<4 | uint64(u), l.path.reloads << 1}
	if from == 0 {
		l.path.reloads |= 1
	}
	if l.awaited&only(u) != 0 {
		l.awaited = 0
	}
	return l, true
}

func deadline(node *vrp.Node) float64 { return node.Span().Close + node.MaxLateness + vrp.Tolerance }

func (t *tours) spend(l *label, time float64) {
	if t.model.StartMatters() {
		l.spent = max(l.spent+time, l.drive.Now-l.latest)
	}
}

// closing is the least closing cost of a label whose tour needs some more time,
// and cannot be back before the given one.
func (t *tours) closing(l *label, more, back float64) float64 {
	back = max(back, l.drive.Now+more)
	start := t.problem.Opening()
	if t.model.StartMatters() {
		start = min(back-l.spent-more, l.latest)
	}
	return t.model.ClosingCost(t.vehicle, start, back)
}

func (t *tours) price(p path) float64 {
	t.sequence = p.appendTo(t.sequence[:0])
	return t.model.Price(t.vehicle, t.sequence)
}
