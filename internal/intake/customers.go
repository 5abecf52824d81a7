package intake

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// hasCustomers reports whether a file has the header of a customers' spreadsheet.
func hasCustomers(file textfile.File) bool {
	t, err := file.Table(customerColumns...)
	return err == nil && (t.Has("lat") || t.Has("x"))
}

// A customerTable is the customers' spreadsheet, with its depot's row first.
type customerTable struct {
	*textfile.Table
	// east and north name the columns of the coordinates, if there are any.
	east, north string
	spans       [][]span
	parseTime   func(string) (float64, error)
}

// readCustomers sets the nodes, and reports whether they have coordinates.
func (j *Job) readCustomers(file textfile.File) (located bool, err error) {
	table, err := j.readTable(file, customerColumns)
	switch {
	case err != nil:
		return false, err
	case len(table.Rows) < 2:
		return false, file.Errorf(0, "the file needs a row for the depot, and one for each customer")
	case len(table.Rows) > vrp.MaxCustomers+1:
		return false, file.Errorf(0, "the file has %d customers; the limit is %d", len(table.Rows)-1, vrp.MaxCustomers)
	}
	t := customerTable{Table: table, parseTime: textfile.ParseClock}
	if err := cmp.Or(file.At(t.HeaderLine, t.findCoordinates()), file.At(0, j.putDepotFirst(table)), t.gatherSpans()); err != nil {
		return false, err
	}
	j.Problem.Network.Geographic = t.east == "lon"
	if j.Clock = j.Problem.Network.Geographic || !plainTimes(t.spans); !j.Clock {
		t.parseTime = textfile.ParseNumber
	}
	for i := range t.Rows {
		node, err := t.node(i)
		if err != nil {
			return false, err
		}
		j.Problem.Nodes = append(j.Problem.Nodes, node)
	}
	j.gatherDirections(table)
	j.reviewHours(file.Name)
	return t.east != "", j.nameNodes(table)
}

func (t *customerTable) findCoordinates() error {
	for _, pair := range [][2]string{{"lon", "lat"}, {"x", "y"}} {
		switch east, north := pair[0], pair[1]; {
		case t.Has(east) && t.Has(north):
			t.east, t.north = east, north
			return nil
		case t.Has(east) || t.Has(north):
			return fmt.Errorf("the header has only one of the columns %q and %q", east, north)
		}
	}
	return nil
}

func (j *Job) putDepotFirst(t *textfile.Table) error {
	depot, err := findDepot(t)
	if err != nil {
		return err
	}
	rows := slices.Clone(t.Rows)
	j.rows = []int{depot}
	for i := range rows {
		if i != depot {
			j.rows = append(j.rows, i)
		}
	}
	for node, i := range j.rows {
		t.Rows[node] = rows[i]
	}
	return nil
}

// findDepot returns the row that the depot column marks, or else the first.
func findDepot(t *textfile.Table) (int, error) {
	depot := -1
	for i, row := range t.Rows {
		switch strings.ToLower(row.Text("depot")) {
		case "", "-", "0", "no", "n", "false", "customer":
		case "1", "yes", "y", "true", "x", "depot":
			if depot >= 0 {
				return 0, row.Errorf("this row and line %d are both the depot; there can be only one", t.Rows[depot].Line)
			}
			depot = i
		default:
			return 0, row.Errorf("depot: %s is neither yes nor no", textfile.Quote(row.Text("depot")))
		}
	}
	return max(0, depot), nil
}

func (t *customerTable) gatherSpans() error {
	for _, row := range t.Rows {
		spans, err := spansOf(row)
		if err != nil {
			return err
		}
		t.spans = append(t.spans, spans)
	}
	return nil
}

func (t *customerTable) node(i int) (vrp.Node, error) {
	f := fields{record: t.Rows[i], heading: t.Heading}
	node := vrp.Node{Service: f.minutes("service"), MaxLateness: f.minutes("max_lateness")}
	if cost := f.perMinute("lateness_cost", 1); node.MaxLateness > 0 || f.given("lateness_cost") {
		node.LatenessCost = cost
	}
	if t.east != "" {
		node.X, node.Y = f.required(t.east), f.required(t.north)
	}
	if t.east == "lon" && (math.Abs(node.Y) > 90 || math.Abs(node.X) > 180) {
		f.fail(f.Errorf("there is no place at latitude %v, longitude %v; are the two swapped, or not in degrees?", node.Y, node.X))
	}
	var err error
	if node.Windows, err = parseWindows(t.spans[i], t.parseTime); err != nil {
		f.fail(f.Errorf("%w", err))
	}
	switch {
	case i > 0:
		node.Demand = f.required("demand")
	case f.number("demand", 0) != 0:
		f.fail(f.Errorf(`this row is taken for the depot, but it has a demand; put the depot first, or mark it "yes" in a column "depot"`))
	case len(node.Windows) > 1:
		f.fail(f.Errorf("the depot has %d windows; it may have one", len(node.Windows)))
	}
	if err := node.Validate(); err != nil {
		f.fail(f.Errorf("%w", err))
	}
	return node, f.err
}

// nameNodes gives each node a name of its own. Rows are told apart by id, if the
// file has ids, and a name that several share gains the id.
func (j *Job) nameNodes(t *textfile.Table) error {
	key, advice := "name", `; change one, or add a column "id"`
	if t.Has("id") {
		key, advice = "id", ""
	}
	lines, bearers := map[string]int{}, map[string]int{}
	for _, row := range t.Rows {
		text := row.Text(key)
		if line, ok := lines[text]; ok && text != "" {
			return row.Errorf("the %s %s is also on line %d%s", key, textfile.Quote(text), line, advice)
		}
		lines[text] = row.Line
		bearers[row.Text("name")]++
	}
	for i, row := range t.Rows {
		name, id := row.Text("name"), row.Text("id")
		if name != "" && id != "" && bearers[name] > 1 {
			name += " (" + id + ")"
		}
		j.Problem.Nodes[i].Name, j.ids = cmp.Or(name, id), append(j.ids, id)
	}
	return nil
}

func (j *Job) gatherDirections(t *textfile.Table) {
	if !t.Has("address") && !t.Has("notes") {
		return
	}
	for _, row := range t.Rows {
		parts := slices.DeleteFunc([]string{row.Text("address"), row.Text("notes")}, func(s string) bool { return s == "" })
		j.Directions = append(j.Directions, strings.Join(parts, "; "))
	}
}

// reviewHours starts the day in the morning if nothing says when, and points out
// times that are unlikely to mean what their author meant.
func (j *Job) reviewHours(file string) {
	const morning = 8 * 60
	nodes := j.Problem.Nodes
	if slices.ContainsFunc(nodes, func(n vrp.Node) bool { return n.LatenessCost > 0 }) &&
		!slices.ContainsFunc(nodes, func(n vrp.Node) bool { return n.MaxLateness > 0 }) {
		j.warn(file, "lateness has a cost, but none is allowed without max_lateness")
	}
	switch {
	case !j.Clock:
		j.warn(file, "the windows are read as plain numbers, not as times of day like 08:00")
	case nodes[0].Windows != nil:
	case slices.ContainsFunc(nodes, func(n vrp.Node) bool { return n.Windows != nil }):
		j.warn(file, "the depot has no window, so vehicles may leave from midnight on")
	default:
		nodes[0].Windows = []vrp.Window{{Open: morning, Close: morning + 365*minutesInDay}}
		j.warn(file, "there are no windows, so vehicles leave at 08:00; give the depot a window to change that")
	}
}
