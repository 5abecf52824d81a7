package formats

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// maxMatrixSide bounds an explicit matrix, at 800 MB.
const maxMatrixSide = 10_001

func (r *vrplibReader) readNetwork() {
	network, kind := &r.problem.Network, r.word("EDGE_WEIGHT_TYPE")
	line, scale := r.entry("EDGE_WEIGHT_TYPE").line, r.number("SCALE", 1)
	switch {
	case kind == "EXPLICIT" || kind == "" && r.has("EDGE_WEIGHT_SECTION"):
		network.Distances = r.matrix()
		return
	case r.has("EDGE_WEIGHT_SECTION"):
		r.failf(line, "there is an EDGE_WEIGHT_SECTION, so EDGE_WEIGHT_TYPE must be EXPLICIT")
	case kind == "EXACT_2D": // SCALE is only the precision at which LKH works.
	case kind == "FLOOR_2D" && scale == 10:
		network.Rounding = vrp.TruncateTenths
	case scale != 1:
		r.failf(r.entry("SCALE").line, "SCALE %v is not supported with %s; remove it, and choose a rounding with the problem", scale, kind)
	case kind == "FLOOR_2D":
		network.Rounding = vrp.TruncateToWhole
	case kind == "CEIL_2D":
		network.Rounding = vrp.RoundUp
	case tsplibMetrics[kind] != nil:
		network.Distances = r.tabulate(tsplibMetrics[kind])
	case kind == "MAN_2D":
		network.Minkowski, network.Rounding = 1, vrp.RoundNearest
	case kind == "EUC_2D" || kind == "":
		network.Rounding = customaryRounding(r.problem, r.problemType(), len(r.depots) > 1 || r.has(allowedSection))
	default:
		r.failf(line, "EDGE_WEIGHT_TYPE %s is not supported; use EUC_2D, EXACT_2D, FLOOR_2D, CEIL_2D, MAN_2D, MAX_2D, ATT, GEO or EXPLICIT", textfile.Quote(kind))
	}
	r.require("NODE_COORD_SECTION")
}

// customaryRounding returns what EUC_2D means in the literature on each kind of problem.
// Cordeau's are those with several depots or site dependence.
func customaryRounding(p *vrp.Problem, problemType string, cordeaus bool) vrp.Rounding {
	switch {
	case cordeaus && hasWindows(p):
		return vrp.RoundThousandths
	case hasWindows(p) || hasReleases(p):
		return vrp.TruncateTenths
	case problemType == "HFVRP" || mixedFleet(p.Fleet) || limitsTours(p):
		return vrp.Unrounded
	}
	return vrp.RoundNearest
}

func mixedFleet(fleet []vrp.VehicleType) bool {
	return slices.ContainsFunc(fleet, func(v vrp.VehicleType) bool {
		return v.Capacity != fleet[0].Capacity || v.FixedCost != 0 || v.DistanceCost != 1
	})
}

// A layout says which entries of each row a file lists. A triangle by columns
// lists the same numbers as the other triangle by rows.
type layout struct{ lower, diagonal, upper bool }

var layouts = map[string]layout{
	"FULL_MATRIX": {true, true, true},
	"LOWER_ROW":   {lower: true}, "UPPER_COL": {lower: true},
	"UPPER_ROW": {upper: true}, "LOWER_COL": {upper: true},
	"LOWER_DIAG_ROW": {lower: true, diagonal: true}, "UPPER_DIAG_COL": {lower: true, diagonal: true},
	"UPPER_DIAG_ROW": {upper: true, diagonal: true}, "LOWER_DIAG_COL": {upper: true, diagonal: true},
}

// columns returns the half-open range that is listed of row i.
func (l layout) columns(i, size int) (from, to int) {
	from, to = i, i+1
	if !l.diagonal {
		from, to = i+1, i
	}
	if l.lower {
		from = 0
	}
	if l.upper {
		to = size
	}
	return from, to
}

// matrixLayout also checks the number of entries, before room is made for them.
func (r *vrplibReader) matrixLayout(section entry, size int) layout {
	name := cmp.Or(r.word("EDGE_WEIGHT_FORMAT"), "FULL_MATRIX")
	l, ok := layouts[name]
	if !ok {
		r.fail(r.entry("EDGE_WEIGHT_FORMAT").line, suggest.Unknown("EDGE_WEIGHT_FORMAT", name, slices.Sorted(maps.Keys(layouts))))
	}
	if size > maxMatrixSide {
		r.failf(section.line, "the matrix is for %d nodes; the limit is %d", size, maxMatrixSide)
		return l
	}
	wanted, found := 0, 0
	for i := range size {
		from, to := l.columns(i, size)
		wanted += to - from
	}
	for _, line := range section.body {
		for range strings.FieldsSeq(line.text) {
			found++
		}
	}
	if found != wanted {
		r.failf(section.line, "EDGE_WEIGHT_SECTION has %d numbers, but a %s of %d nodes has %d", found, name, size, wanted)
	}
	return l
}

func (r *vrplibReader) matrix() [][]float64 {
	r.require("EDGE_WEIGHT_SECTION")
	section, size := r.entry("EDGE_WEIGHT_SECTION"), len(r.problem.Nodes)
	l := r.matrixLayout(section, size)
	if r.err != nil {
		return nil
	}
	matrix := slices.Collect(slices.Chunk(make([]float64, size*size), size))
	i, j, end := -1, 0, 0
	for _, line := range section.body {
		for field := range strings.FieldsSeq(line.text) {
			for j >= end {
				i++
				j, end = l.columns(i, size)
			}
			d, err := textfile.ParseNumber(field)
			switch r.fail(line.number, err); {
			case r.err != nil:
				return nil
			case i == j: // Files put 0, −1 or a huge number here.
			case d < 0:
				r.failf(line.number, "the distance %v is negative", d)
			case l.lower && l.upper:
				matrix[i][j] = d
			default:
				matrix[i][j], matrix[j][i] = d, d
			}
			j++
		}
	}
	return matrix
}
