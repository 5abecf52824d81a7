package formats

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// solomonWidth counts a row's values: x, y, demand, ready time, due date, service time.
const solomonWidth = 6

// pickupWidth is that of Li and Lim, who add each stop's pickup and delivery.
const pickupWidth = 8

// isSolomonRow is lenient, so that a faulty row gets its own error.
func isSolomonRow(line string) bool {
	numbers := 0
	for field := range strings.FieldsSeq(line) {
		if !startsWithNumber(field) || field == "-" || strings.HasSuffix(field, ",") {
			continue
		}
		if numbers++; numbers > 4 {
			return startsWithNumber(line) && line[0] != '-'
		}
	}
	return false
}

// hasSolomonTable reports whether some lines have a row as wide as Solomon's, or the
// headings of its columns. Other layouts have rows of numbers too.
func hasSolomonTable(top textfile.File) bool {
	for _, line := range top.Lines() {
		line = withoutComment(line)
		if width := len(strings.Fields(line)); isSolomonRow(line) && (width == solomonWidth+1 || width == pickupWidth+1) ||
			len(columnLabels.FindAllString(strings.ToLower(line), 2)) == 2 {
			return true
		}
	}
	return false
}

func parseSolomon(f textfile.File) (*vrp.Problem, error) {
	var header solomonHeader
	var rows []row
	var unheaded error // It waits for the first row, which may show another layout.
	for line, text := range f.Lines() {
		text = withoutComment(text)
		switch {
		case text == "" || strings.EqualFold(text, "EOF"):
		case rows == nil && !isSolomonRow(text):
			if unheaded == nil {
				unheaded = f.At(line, header.add(line, text))
			}
		case len(rows) > vrp.MaxCustomers:
			return nil, f.Errorf(line, "there are more than the limit of %d customers", vrp.MaxCustomers)
		default:
			r, err := parseSolomonRow(f, line, text)
			if len(r.values) != pickupWidth {
				err = cmp.Or(unheaded, err)
			}
			if err != nil {
				return nil, err
			}
			rows = append(rows, r)
		}
	}
	nodes, err := solomonNodes(f, rows)
	if err := cmp.Or(unheaded, err); err != nil {
		return nil, err
	}
	vehicle, err := header.vehicle()
	if err != nil {
		return nil, f.At(cmp.Or(header.line, rows[0].line), err)
	}
	return &vrp.Problem{
		Name: header.name, Nodes: nodes, Fleet: []vrp.VehicleType{vehicle},
		Network: vrp.Network{Rounding: vrp.TruncateTenths}, Objective: vrp.TotalCost(),
	}, nil
}

func parseSolomonRow(f textfile.File, line int, text string) (row, error) {
	r, err := parseRow(f, line, text, pickupWidth)
	const columns = "number, x, y, demand, ready time, due date and service time"
	switch {
	case err != nil:
		return r, err
	case len(r.values) == pickupWidth:
		return r, f.Errorf(line, "the row has the 9 columns of %s, which are outside the problem that vrplab solves", pairedLoads)
	case len(r.values) > solomonWidth:
		return r, f.Errorf(line, "the row has more than its 7 columns: %s", columns)
	case len(r.values) < solomonWidth:
		return r, f.Errorf(line, "the row has %d of its 7 columns (%s); is the file cut off?", len(r.values)+1, columns)
	}
	return r, nil
}

func solomonNodes(f textfile.File, rows []row) ([]vrp.Node, error) {
	if len(rows) < 2 {
		return nil, f.Errorf(0, "there are no customers after the depot; is the file cut off?")
	}
	if last := rows[len(rows)-1]; endsMidNumber(f.Text, rows) {
		return nil, f.Errorf(last.line, "the file stops at the service time %v, where every other customer has %v; "+
			"if it is not cut off, end the line", last.values[5], rows[1].values[5])
	}
	// Some copies number the depot 1. Then it has no demand, as customer 1 would.
	first := 0
	if rows[0].id == 1 && rows[0].values[2] == 0 && !slices.ContainsFunc(rows, func(r row) bool { return r.id == 0 }) {
		first = 1
	}
	if err := sortRows(f, rows, "node", first); err != nil {
		return nil, err
	}
	nodes := make([]vrp.Node, len(rows))
	for i, r := range rows {
		v := r.values
		nodes[i] = vrp.Node{X: v[0], Y: v[1], Demand: v[2], Windows: []vrp.Window{{Open: v[3], Close: v[4]}}, Service: v[5]}
		if err := nodes[i].Validate(); err != nil {
			return nil, f.Errorf(r.line, "node %d: %w", r.id, err)
		}
	}
	return nodes, nil
}

// endsMidNumber reports whether the text stops, without a line break, in the
// first digits of the service time that all other customers share.
func endsMidNumber(text string, rows []row) bool {
	if len(rows) < 4 {
		return false
	}
	usual, last := rows[1].values[5], rows[len(rows)-1].values[5]
	differs := func(r row) bool { return r.values[5] != usual }
	return last != usual && strings.HasSuffix(text, decimal(last)) && strings.HasPrefix(decimal(usual), decimal(last)) &&
		!slices.ContainsFunc(rows[1:len(rows)-1], differs)
}

// A solomonHeader gathers the name and the fleet from the lines above the table,
// which copies of the benchmarks word in many ways, or leave out.
type solomonHeader struct {
	name    string
	labels  string // the words that go with the numbers
	numbers []float64
	line    int // of the first number
}

var (
	capacityLabel = regexp.MustCompile(`\b(vehicle[ _])?(cap|capacity|capacities|load|q)\b`)
	countLabel    = regexp.MustCompile(`\b(number|num|no|count|vehicles?|trucks|fleet|k)\b`)
	tableLabel    = regexp.MustCompile(`coord|demand|ready|\bdue|\bcustomers?\b`)
	columnLabels  = regexp.MustCompile(`demand|ready|due|service`)
	punctuation   = strings.NewReplacer(":", " ", "=", " ", ";", " ", ", ", " ", "_", " ")
)

func (h *solomonHeader) add(line int, text string) error {
	lower := strings.ToLower(text)
	fields := strings.Fields(punctuation.Replace(lower))
	words := strings.Join(fields, " ")
	var numbers []float64
	for _, field := range fields {
		if x, err := textfile.ParseNumber(field); err == nil {
			numbers = append(numbers, x)
		}
	}
	labelled := capacityLabel.MatchString(words) || countLabel.MatchString(words)
	switch {
	case len(fields) == 0:
	case classOf(text) != "" && classOf(h.name) == "":
		h.name = text
	case tableLabel.MatchString(words) && !capacityLabel.MatchString(words):
		return checkColumnOrder(words)
	case h.name == "" && h.labels == "" && h.numbers == nil && len(fields) == 1 && len(numbers) == 1:
		h.name = text
	case labelled && len(fields) == 1: // a title, such as VEHICLE
	case labelled || len(numbers) == len(fields):
		if len(h.numbers)+len(numbers) > 2 || len(h.labels) > 1<<10 {
			return fmt.Errorf("expected the number of vehicles and their capacity once, or a row of 7 columns, but found %s", textfile.Quote(text))
		}
		h.labels += words + "\n"
		h.numbers = append(h.numbers, numbers...)
		if numbers != nil {
			h.line = cmp.Or(h.line, line)
		}
	case h.name == "" && h.numbers == nil:
		h.name = text
	}
	return nil
}

func checkColumnOrder(heading string) error {
	usual := []string{"demand", "ready", "due", "service"}
	inOrder := func(a, b string) int { return slices.Index(usual, a) - slices.Index(usual, b) }
	if !slices.IsSortedFunc(columnLabels.FindAllString(heading, -1), inOrder) {
		return errors.New("the columns are out of order; after the coordinates come demand, ready time, due date and service time")
	}
	return nil
}

func (h *solomonHeader) vehicle() (vehicle vrp.VehicleType, err error) {
	vehicle = vrp.VehicleType{DistanceCost: 1, MaxRoutes: 1}
	labels := capacityLabel.ReplaceAllString(h.labels, "capacity")
	capacityAt, countAt := capacityLabel.FindStringIndex(labels), countLabel.FindStringIndex(labels)
	switch {
	case len(h.numbers) == 1 && capacityAt != nil && countAt == nil:
		vehicle.Capacity = h.numbers[0]
		return vehicle, vehicle.Validate()
	case len(h.numbers) < 2:
		return vehicle, errors.New("the number of vehicles and their capacity are missing; put a line such as \"25 200\" above the table")
	case capacityAt != nil && countAt != nil && capacityAt[0] < countAt[0]:
		slices.Reverse(h.numbers)
	}
	vehicle.Capacity = h.numbers[1]
	if vehicle.Count, err = vehicleCount(decimal(h.numbers[0])); err != nil {
		return vehicle, err
	}
	return vehicle, vehicle.Validate()
}

// WriteSolomon writes a problem with hard windows and one vehicle type. The
// format states neither the rounding nor a price on vehicles: those stay with
// the rule under which the file is read.
func WriteSolomon(w io.Writer, p *vrp.Problem) error {
	if err := refuse("Solomon", p, beyondVRPLIB, beyondSolomon); err != nil {
		return err
	}
	out, vehicle := bufio.NewWriter(w), p.Fleet[0]
	fmt.Fprintf(out, "%s\n\nVEHICLE\nNUMBER     CAPACITY\n%4d %12s\n\nCUSTOMER\n",
		cmp.Or(oneLine(p.Name), "unnamed"), vehiclesOf(p, vehicle), decimal(vehicle.Capacity))
	fmt.Fprint(out, "CUST NO.  XCOORD.    YCOORD.    DEMAND   READY TIME  DUE DATE   SERVICE TIME\n\n")
	closed := closedWindow(p)
	for i := range p.Nodes {
		node := &p.Nodes[i]
		window := closed(node)
		fmt.Fprintf(out, "%5d", i)
		for _, x := range []float64{node.X, node.Y, node.Demand, window.Open, window.Close, node.Service} {
			fmt.Fprintf(out, " %10s", decimal(x))
		}
		fmt.Fprintln(out)
	}
	return out.Flush()
}
