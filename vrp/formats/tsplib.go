package formats

import (
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/portable"
	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// tsplibMetrics holds the distances of Reinelt (1991) that a Network has no setting for.
var tsplibMetrics = map[string]func(a, b *vrp.Node) float64{
	"MAX_2D": func(a, b *vrp.Node) float64 { return vrp.RoundNearest.Apply(max(math.Abs(a.X-b.X), math.Abs(a.Y-b.Y))) },
	"ATT": func(a, b *vrp.Node) float64 {
		dx, dy := a.X-b.X, a.Y-b.Y
		return math.Ceil(math.Sqrt((float64(dx*dx) + float64(dy*dy)) / 10))
	},
	"GEO": func(a, b *vrp.Node) float64 {
		const radius = 6378.388
		east := portable.Cos(radians(a.Y) - radians(b.Y))
		apart, together := portable.Cos(radians(a.X)-radians(b.X)), portable.Cos(radians(a.X)+radians(b.X))
		cosine := min(1, max(-1, (float64((1+east)*apart)-float64((1-east)*together))/2))
		return math.Floor(float64(radius*portable.Atan2(math.Sqrt(1-float64(cosine*cosine)), cosine)) + 1)
	},
}

// radians reads degrees and minutes, written DDD.MM, with TSPLIB's own value of π.
func radians(x float64) float64 {
	degrees := math.Trunc(x)
	return 3.141592 * (degrees + 5*(x-degrees)/3) / 180
}

func (r *vrplibReader) tabulate(metric func(a, b *vrp.Node) float64) [][]float64 {
	nodes := r.problem.Nodes
	if len(nodes) > maxMatrixSide {
		r.failf(r.entry("EDGE_WEIGHT_TYPE").line, "these distances need a matrix, for %d nodes; the limit is %d", len(nodes), maxMatrixSide)
		return nil
	}
	matrix := slices.Collect(slices.Chunk(make([]float64, len(nodes)*len(nodes)), len(nodes)))
	for i := range nodes {
		for j := range i {
			matrix[i][j] = metric(&nodes[i], &nodes[j])
			matrix[j][i] = matrix[i][j]
		}
	}
	return matrix
}

var tourSection = regexp.MustCompile(`(?im)^\s*TOUR_SECTION\b`)

// parseCycle reads a TSPLIB tour, whose node 1 is the depot. LKH writes the routes of
// several vehicles as one, with the numbers after the last customer's for the depot again.
func parseCycle(f textfile.File, p *vrp.Problem) (s vrp.Solution, err error) {
	if len(p.Fleet) > 1 || p.Depots() > 1 {
		return s, f.Errorf(0, "a TSPLIB tour names no vehicles and no depots, and this problem has several kinds")
	}
	stops, err := cycleStops(f, p)
	if err != nil {
		return s, err
	}
	depot := slices.Index(stops, 0)
	if depot < 0 {
		return s, f.Errorf(0, "the tour lacks node 1, which is the depot")
	}
	for _, route := range routesOf(slices.Concat(stops[depot:], stops[:depot])) {
		s.Tours = append(s.Tours, vrp.Tour{Routes: [][]int{route}})
	}
	return s, nil
}

func cycleStops(f textfile.File, p *vrp.Problem) (stops []int, err error) {
	begun := false
	for line, text := range f.Lines() {
		if !begun {
			begun = tourSection.MatchString(text)
			continue
		}
		for field := range strings.FieldsSeq(text) {
			if field == "-1" || strings.EqualFold(field, "EOF") {
				return stops, nil
			}
			id, err := textfile.ParseInt(field)
			switch {
			case err != nil:
				return nil, f.At(line, err)
			case id < 1 || len(stops) == maxStops:
				return nil, f.Errorf(line, "found node %d; a tour has up to %d nodes, numbered from 1", id, maxStops)
			case id > len(p.Nodes):
				id = 1
			}
			stops = append(stops, id-1)
		}
	}
	return nil, f.Errorf(0, "the tour does not end with -1; is the file cut off?")
}
