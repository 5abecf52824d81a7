package formats

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// Cordeau's problem types. Those from withWindows on are the same with time windows.
const (
	plainType, periodicType, depotsType, sitesType = 0, 1, 2, 3
	withWindows                                    = 4
)

// A cordeauFile has a line "type m n t"; a line "duration capacity" for each of its t
// depots or vehicle types; and a row for each node.
type cordeauFile struct {
	textfile.File
	kind                      int
	windows                   bool
	vehicles, customers, sets int
	lines                     []numberedLine
}

// numbersIn returns the numbers of a line that has nothing else, and no more than most.
func numbersIn(text string, most int) (numbers []float64, err error) {
	for field := range strings.FieldsSeq(text) {
		x, err := textfile.ParseNumber(field)
		if err != nil || len(numbers) == most {
			return nil, cmp.Or(err, fmt.Errorf("the line has more than %d numbers", most))
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}

// isCordeau reports whether a file's first two lines are those of the layout.
func isCordeau(lines []string) bool {
	if len(lines) < 2 {
		return false
	}
	head, _ := numbersIn(lines[0], 4)
	limits, _ := numbersIn(lines[1], 2)
	return len(head) == 4 && len(limits) == 2 && head[0] < 2*withWindows &&
		!slices.ContainsFunc(head, func(x float64) bool { return x < 0 || x != math.Trunc(x) || x > 1e9 })
}

func parseCordeau(f textfile.File) (*vrp.Problem, error) {
	if err := f.CheckLength(); err != nil {
		return nil, err
	}
	c := cordeauFile{File: f}
	for number, text := range f.Lines() {
		if text = withoutComment(text); text != "" && !strings.EqualFold(text, "EOF") {
			c.lines = append(c.lines, numberedLine{number, text})
		}
	}
	if err := c.readHead(); err != nil {
		return nil, f.At(c.lines[0].number, err)
	}
	p := &vrp.Problem{Objective: vrp.TotalCost()}
	if err := c.readFleet(p); err != nil {
		return nil, err
	}
	p.FreeDeparture = c.windows && limitsTours(p)
	return p, c.readNodes(p)
}

func (c *cordeauFile) readHead() (err error) {
	head, _ := numbersIn(c.lines[0].text, 4) // as isCordeau has found
	c.kind, c.windows, c.customers, c.sets = int(head[0])%withWindows, head[0] >= withWindows, int(head[2]), int(head[3])
	switch {
	case c.kind == periodicType || c.kind == plainType && c.sets > 1:
		return errors.New("this is a periodic problem, of several days, which is outside the problem that vrplab solves")
	case c.customers < 1 || c.customers > vrp.MaxCustomers:
		return fmt.Errorf("there are %d customers; there must be from 1 to %d", c.customers, vrp.MaxCustomers)
	case c.sets < 1 || c.sets > vrp.MaxDepots || c.kind == sitesType && c.sets > 30:
		return fmt.Errorf("there are %d depots or vehicle types, which is out of range", c.sets)
	}
	rows := c.customers + 1
	if c.kind == depotsType {
		rows = c.customers + c.sets
	}
	if found := len(c.lines) - 1 - c.sets; found < rows {
		return fmt.Errorf("this line calls for %d rows of nodes, and there are %d; is the file cut off?", rows, max(0, found))
	} else if found > rows {
		return fmt.Errorf("this line calls for %d rows of nodes, and there are %d", rows, found)
	}
	c.vehicles, err = vehicleCount(decimal(head[1]))
	return err
}

func (c *cordeauFile) readFleet(p *vrp.Problem) error {
	for k, line := range c.lines[1 : 1+c.sets] {
		limits, _ := numbersIn(line.text, 2)
		if len(limits) != 2 {
			return c.Errorf(line.number, "expected a route's longest duration and a vehicle's capacity, but found %s", textfile.Quote(line.text))
		}
		v := vrp.VehicleType{MaxTourTime: limits[0], Capacity: limits[1], Count: c.vehicles, DistanceCost: 1, MaxRoutes: 1}
		if c.kind == depotsType {
			v.Start, v.End = k, k
		}
		if p.Fleet = append(p.Fleet, v); v.Validate() != nil {
			return c.At(line.number, v.Validate())
		}
	}
	return nil
}

// readNodes finds the depot in row 0 or, if there are several, after the customers.
func (c *cordeauFile) readNodes(p *vrp.Problem) error {
	const longestRow = 10_000
	var rows []row
	for _, line := range c.lines[1+c.sets:] {
		r, err := parseRow(c.File, line.number, line.text, longestRow)
		if err != nil {
			return err
		}
		rows = append(rows, r)
	}
	first := 0
	if c.kind == depotsType {
		first = 1
	}
	if err := sortRows(c.File, rows, "node", first); err != nil {
		return err
	}
	var depots, customers []vrp.Node
	for _, r := range rows {
		isDepot := r.id == 0 || r.id > c.customers
		node, err := c.node(r.values, isDepot)
		switch {
		case err != nil:
			return c.Errorf(r.line, "node %d: %w", r.id, err)
		case isDepot:
			depots = append(depots, node)
		default:
			customers = append(customers, node)
		}
	}
	if p.Nodes = slices.Concat(depots[:1], customers); len(depots) > 1 {
		p.OtherDepots = depots[1:]
	}
	return nil
}

// node reads x, y, service, demand, the visits, the length of a list, that list, and the windows.
func (c *cordeauFile) node(v []float64, isDepot bool) (node vrp.Node, err error) {
	const fixed = 6
	if len(v) < fixed || v[5] < 0 || v[5] != math.Trunc(v[5]) || v[5] > float64(len(v)-fixed) {
		return node, errors.New("the row lacks some of x, y, service, demand, visits and their list; is the file cut off?")
	}
	node = vrp.Node{X: v[0], Y: v[1], Service: v[2], Demand: v[3]}
	list, ends := v[fixed:fixed+int(v[5])], v[fixed+int(v[5]):]
	switch {
	case v[4] > 1:
		return node, errors.New("it is visited on several days, which is outside the problem that vrplab solves")
	case isDepot:
	case c.kind == sitesType:
		node.Vehicles, err = c.vehiclesIn(list)
	case c.kind == depotsType && len(list) > 0 && len(list) < c.sets:
		return node, errors.New("only some depots may serve it, which is not read from this layout; use the YAML format")
	}
	if err == nil {
		node.Windows, err = c.windowsIn(list, ends)
	}
	return node, cmp.Or(err, node.Validate())
}

// vehiclesIn reads a bit for each vehicle type, with the first type's on the left.
func (c *cordeauFile) vehiclesIn(codes []float64) (types []int, err error) {
	for t := range c.sets {
		if slices.Contains(codes, float64(int(1)<<(c.sets-1-t))) {
			types = append(types, t)
		}
	}
	if len(types) != len(codes) || types == nil {
		return nil, fmt.Errorf("its list %v must hold a power of two for each of the %d vehicle types that may serve it", codes, c.sets)
	}
	if len(types) == c.sets {
		return nil, nil
	}
	return types, nil
}

// windowsIn joins windows that overlap. Belhaiza et al. (2014) give their count in place
// of the list or, in a few rows, after it.
func (c *cordeauFile) windowsIn(list, ends []float64) (windows []vrp.Window, err error) {
	count := 1.0
	switch {
	case !c.windows:
		count = 0
	case c.kind != plainType:
	case len(ends)%2 == 1 && len(list) == 1 && list[0] == 1 && len(ends) > 1:
		count, ends = ends[0], ends[1:]
	case len(list) == 1:
		count = list[0]
	}
	if float64(len(ends)) != 2*count || c.windows && count == 0 {
		return nil, fmt.Errorf("the row ends with %d numbers, for %v windows of two each; is the file cut off?", len(ends), count)
	}
	for pair := range slices.Chunk(ends, 2) {
		if windows = append(windows, vrp.Window{Open: pair[0], Close: pair[1]}); pair[1] < pair[0] {
			return windows[len(windows)-1:], nil // for Validate to refuse
		}
	}
	return vrp.JoinWindows(windows), nil
}
