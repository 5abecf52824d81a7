package eval

import (
	"cmp"
	"math"

	"github.com/vrplab/vrplab/algorithms/internal/depots"
	"github.com/vrplab/vrplab/vrp"
)

// mostTabulated is the most nodes whose distances are kept in a matrix. Beyond
// it, computing a distance is quicker than fetching one from memory.
const mostTabulated = 2500

var fineGrains = map[vrp.Rounding]float64{vrp.Unrounded: 1e-6, vrp.RoundThousandths: 0.001, vrp.TruncateTenths: 0.1}

type travelModel uint8

const (
	atUnitSpeed travelModel = iota
	bySpeeds                // from the tables below
	byProblem               // from vrp.Problem
)

type network struct {
	source *vrp.Problem
	places *depots.Map
	apart  bool // as in places
	nodes  int  // of places
	travel travelModel
	// outward holds distances by origin, and inward by destination. They are one
	// slice if distances are symmetric, and nil if they are not tabulated.
	outward, inward []float64
	// Without tables, rowOut and rowIn hold the part of a row that a scan reads.
	rowOut, rowIn []float64
	// plane holds the coordinates, close together, where untabulated distances are straight lines.
	plane [][2]float64
	// grain is no less than what rounding adds to such a distance, or takes from it.
	grain float64

	legs    []leg
	periods []period // for each road class, all its periods
}

type leg struct {
	length float64 // vrp.Problem.DrivenDistance
	first  int32   // its road class's first period
	last   int32
}

// A period is a stretch of the day on one road class. A drive that would overrun
// its end by some time in fact overruns it by that time × intoNext.
type period struct {
	start, end             float64
	pace                   float64 // time per distance
	intoNext, intoPrevious float64
}

func newNetwork(p *vrp.Problem, tabulated int) network {
	places := depots.New(p)
	n := network{source: p, places: places, apart: places.Apart, nodes: places.Places(), travel: byProblem}
	if p.Network.Speeds == nil && p.Network.Times == nil && p.Network.Acceleration == 0 {
		n.travel = atUnitSpeed
	}
	if n.nodes > tabulated {
		n.detach()
		if net := &p.Network; !n.apart && net.Distances == nil && !net.Geographic && (net.Minkowski == 0 || net.Minkowski == 2) {
			for _, node := range p.Nodes {
				n.plane = append(n.plane, [2]float64{node.X, node.Y})
			}
			n.grain = cmp.Or(fineGrains[net.Rounding], 1)
		}
		return n
	}
	n.tabulateDistances()
	if p.Network.Speeds != nil {
		n.tabulateSpeeds()
	}
	return n
}

func (n *network) detach() {
	if n.outward == nil {
		n.rowOut, n.rowIn = make([]float64, n.nodes), make([]float64, n.nodes)
	}
}

// directed reports whether a leg may be longer one way than the other.
func (n *network) directed() bool { return n.source.Network.Distances != nil || n.apart }

func (n *network) tabulateDistances() {
	explicit := n.directed()
	n.outward = make([]float64, n.nodes*n.nodes)
	n.inward = n.outward
	if explicit {
		n.inward = make([]float64, n.nodes*n.nodes)
	}
	for i := range n.nodes {
		for j := range n.nodes {
			if explicit || j < i {
				d := n.places.Distance(i, j)
				n.outward[i*n.nodes+j], n.inward[j*n.nodes+i] = d, d
			}
		}
	}
}

func (n *network) tabulateSpeeds() {
	n.travel = bySpeeds
	ends := n.source.Network.PeriodEnds
	for _, speeds := range n.source.Network.Speeds {
		for k, speed := range speeds {
			p := period{start: -inf, end: inf, pace: 1 / speed}
			if k > 0 {
				p.start, p.intoPrevious = ends[k-1], speed/speeds[k-1]
			}
			if k < len(ends) {
				p.end, p.intoNext = ends[k], speed/speeds[k+1]
			}
			n.periods = append(n.periods, p)
		}
	}
	n.legs = make([]leg, n.nodes*n.nodes)
	for i := range n.nodes {
		for j := range n.nodes {
			l := leg{last: int32(len(ends))}
			if from, to, driven := n.places.Leg(i, j); driven {
				first := n.source.RoadClass(from, to) * (len(ends) + 1)
				l = leg{n.source.DrivenDistance(from, to), int32(first), int32(first + len(ends))}
			}
			n.legs[i*n.nodes+j] = l
		}
	}
}

// Distance returns the length of the leg from node i to node j.
func (n *network) Distance(i, j int) float64 {
	if n.outward == nil {
		return n.compute(i, j)
	}
	return n.outward[i*n.nodes+j]
}

// Distances returns the model's own matrix, row by row, or nil if the problem is
// too large to have one. With several depots or open routes, it has more rows and
// columns than there are nodes.
func (n *network) Distances() []float64 { return n.outward }

func (n *network) compute(i, j int) float64 {
	if n.plane == nil {
		return n.places.Distance(i, j)
	}
	return n.source.Network.Rounding.Apply(straight(n.plane[i], n.plane[j]))
}

func straight(a, b [2]float64) float64 {
	dx, dy := a[0]-b[0], a[1]-b[1]
	return math.Sqrt(float64(dx*dx) + float64(dy*dy))
}

// Arrival returns when a vehicle that leaves node i at the given time reaches node j.
func (n *network) Arrival(i, j int, departure float64) float64 {
	switch n.travel {
	case bySpeeds:
		l := &n.legs[i*n.nodes+j]
		k := l.first
		for departure >= n.periods[k].end {
			k++
		}
		p := &n.periods[k]
		arrival := departure + float64(l.length*p.pace)
		for arrival > p.end {
			arrival = p.end + float64((arrival-p.end)*p.intoNext)
			k++
			p = &n.periods[k]
		}
		return arrival
	case atUnitSpeed:
		return departure + n.Distance(i, j)
	default:
		if from, to, driven := n.places.Leg(i, j); driven {
			return n.source.Arrival(from, to, departure)
		}
		return departure
	}
}

// departure is the inverse of Arrival.
func (n *network) departure(i, j int, arrival float64) float64 {
	switch n.travel {
	case bySpeeds:
		l := &n.legs[i*n.nodes+j]
		k := l.last
		for arrival < n.periods[k].start {
			k--
		}
		p := &n.periods[k]
		departure := arrival - float64(l.length*p.pace)
		for departure < p.start {
			departure = p.start - float64((p.start-departure)*p.intoPrevious)
			k--
			p = &n.periods[k]
		}
		return departure
	case atUnitSpeed:
		return arrival - n.Distance(i, j)
	default:
		if from, to, driven := n.places.Leg(i, j); driven {
			return n.source.Departure(from, to, arrival)
		}
		return arrival
	}
}

// rows returns the distances to u and from u, indexed by place. Only the entries
// for the given stops are sure to be set.
func (n *network) rows(u int, stops []stop) (to, from []float64) {
	if n.outward == nil {
		return n.computeRows(u, stops)
	}
	return n.inward[u*n.nodes:][:n.nodes], n.outward[u*n.nodes:][:n.nodes]
}

func (n *network) computeRows(u int, stops []stop) (to, from []float64) {
	if n.plane != nil {
		row, plane, rounding := n.rowOut, n.plane, n.source.Network.Rounding
		for i := range stops {
			row[stops[i].place] = rounding.Apply(straight(plane[u], plane[stops[i].place]))
		}
		return row, row
	}
	for i := range stops {
		n.rowOut[stops[i].place] = n.places.Distance(u, int(stops[i].place))
	}
	if !n.directed() {
		return n.rowOut, n.rowOut
	}
	for i := range stops {
		n.rowIn[stops[i].place] = n.places.Distance(int(stops[i].place), u)
	}
	return n.rowIn, n.rowOut
}
