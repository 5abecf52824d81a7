package formats

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// timeDependent holds an instance of Dabia et al. (2013), in the JSON of
// Lera-Romero et al. (2020). Its last node is the depot again.
type timeDependent struct {
	name                 string
	capacity             float64
	vehicles, start, end whole
	demands, services    []float64
	windows, zones       [][]float64
	distances, speeds    [][]float64
	classes              [][]whole
	digraph              struct{ Arcs, Coordinates [][]float64 }

	file  textfile.File
	lines map[string]int // of each key
}

func parseTimeDependent(f textfile.File) (*vrp.Problem, error) {
	t := timeDependent{file: f}
	var err error
	t.lines, err = decodeObject(f, map[string]any{
		"instance_name": &t.name, "capacity": &t.capacity, "vehicle_count": &t.vehicles,
		"start_depot": &t.start, "end_depot": &t.end, "demands": &t.demands, "service_times": &t.services,
		"time_windows": &t.windows, "speed_zones": &t.zones, "distances": &t.distances,
		"cluster_speeds": &t.speeds, "clusters": &t.classes, "digraph": &t.digraph,
		"dataset_name": nil, "cluster_count": nil, "speed_zone_count": nil, "horizon": nil, "comment": nil,
	})
	if err != nil {
		return nil, err
	}
	if err := t.checkShapes(); err != nil {
		return nil, err
	}
	p := &vrp.Problem{
		Name: t.name, Objective: leastDuration, FreeDeparture: true,
		Fleet:   []vrp.VehicleType{{Capacity: t.capacity, Count: int(t.vehicles), DistanceCost: 1, MaxRoutes: 1}},
		Network: vrp.Network{Distances: mergeDepots(t.distances), RoadClasses: mergeDepots(ints(t.classes...)), Speeds: t.speeds},
	}
	return p, cmp.Or(t.checkArcs(), t.setNodes(p), t.setPeriods(p), f.At(t.lines["capacity"], p.Fleet[0].Validate()))
}

func (t *timeDependent) errorf(key, format string, args ...any) error {
	return t.file.Errorf(t.lines[key], key+": "+format, args...)
}

func (t *timeDependent) checkShapes() error {
	for _, key := range []string{"capacity", "demands", "service_times", "time_windows", "distances", "clusters", "cluster_speeds", "speed_zones"} {
		if t.lines[key] == 0 {
			return t.file.Errorf(0, "the key %q of a time-dependent instance is missing", key)
		}
	}
	size := len(t.demands)
	shape := func(key string, ok bool, want string) error {
		if ok {
			return nil
		}
		return t.errorf(key, "expected %s, for the %d nodes that have demands", want, size)
	}
	return cmp.Or(
		shape("demands", size >= 3, "the depot, at least one customer, and the depot again"),
		shape("start_depot", t.start == 0, "the first node, 0"),
		shape("end_depot", int(t.end) == size-1 || t.lines["end_depot"] == 0, "the last node, "+strconv.Itoa(size-1)),
		shape("service_times", len(t.services) == size, "a time each"),
		shape("time_windows", isMatrix(t.windows, size, 2), "a start and an end each"),
		shape("distances", isMatrix(t.distances, size, size), "a square matrix"),
		shape("clusters", isMatrix(t.classes, size, size), "a square matrix"),
		shape("digraph", t.digraph.Arcs == nil || isMatrix(t.digraph.Arcs, size, size), "a square matrix of arcs"),
		shape("digraph", t.digraph.Coordinates == nil || isMatrix(t.digraph.Coordinates, size, 2), "two coordinates each"),
	)
}

func isMatrix[T any](matrix [][]T, rows, columns int) bool {
	return len(matrix) == rows && !slices.ContainsFunc(matrix, func(row []T) bool { return len(row) != columns })
}

func (t *timeDependent) checkArcs() error {
	last := len(t.demands) - 1
	for i, arcs := range t.digraph.Arcs {
		for j, arc := range arcs {
			if needed := i != j && i != last && j != 0 && (i != 0 || j != last); needed && arc == 0 {
				return t.errorf("digraph", "there is no arc from %d to %d; incomplete graphs are not supported", i, j)
			}
		}
	}
	return nil
}

// mergeDepots drops the last node, whose column holds the legs back to the depot.
func mergeDepots[T any](matrix [][]T) [][]T {
	last := len(matrix) - 1
	for i := range last {
		if i > 0 {
			matrix[i][0] = matrix[i][last]
		}
		matrix[i] = matrix[i][:last]
	}
	return matrix[:last]
}

func (t *timeDependent) setNodes(p *vrp.Problem) error {
	last := len(t.demands) - 1
	t.windows[0][1] = t.windows[last][1]
	for i := range last {
		node := vrp.Node{Demand: t.demands[i], Service: t.services[i], Windows: []vrp.Window{{Open: t.windows[i][0], Close: t.windows[i][1]}}}
		if places := t.digraph.Coordinates; places != nil {
			node.X, node.Y = places[i][0], places[i][1]
		}
		if err := node.Validate(); err != nil {
			key := "time_windows"
			if node.Demand < 0 {
				key = "demands"
			} else if node.Service < 0 {
				key = "service_times"
			}
			return t.errorf(key, "node %d: %w", i, err)
		}
		p.Nodes = append(p.Nodes, node)
	}
	return nil
}

func (t *timeDependent) setPeriods(p *vrp.Problem) error {
	if len(t.zones) == 0 || !isMatrix(t.zones, len(t.zones), 2) {
		return t.errorf("speed_zones", "expected a start and an end for each zone")
	}
	for k := 1; k < len(t.zones); k++ {
		if t.zones[k][0] != t.zones[k-1][1] {
			return t.errorf("speed_zones", "zone %d starts at %v, but the one before it ends at %v", k, t.zones[k][0], t.zones[k-1][1])
		}
		p.Network.PeriodEnds = append(p.Network.PeriodEnds, t.zones[k][0])
	}
	return nil
}
