package thesis

import (
	"bytes"
	"embed"
	"encoding/csv"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/reports/table"
)

//go:embed printed/*.csv
var printedFiles embed.FS

// A layout is the form of one of the thesis's tables.
type layout struct {
	name, subject, file string
	// keys is the number of leading columns that identify a row.
	keys int
	// tolerances holds the columns that need not agree to the last printed digit.
	tolerances map[string]float64
}

var (
	table45   = layout{name: "Table 4.5", subject: "Initial solutions", file: "4.5-initial-solutions", keys: 1}
	table63   = layout{name: "Table 6.3", subject: "Tests of the crossovers", file: "6.3-crossover-tests", keys: 3}
	appendixB = layout{name: "Appendix B", subject: "Tabu search runs", file: "B-tabu-runs", keys: 1}
	appendixC = layout{name: "Appendix C", subject: "Crossover runs", file: "C-crossovers", keys: 2}
	appendixD = layout{name: "Appendix D", subject: "Validity indices on test sets", file: "D-validity-test-sets", keys: 2}
	appendixE = layout{name: "Appendix E", subject: "Validity on the benchmarks", file: "E-validity-benchmarks", keys: 2}
	appendixF = layout{name: "Appendix F", subject: "Training set", file: "F-training-set", keys: 1,
		tolerances: map[string]float64{"window_mean": 0.001, "window_stdev": 0.001}}
)

// A sheet is a layout filled with figures, the printed ones or ours. Whatever is
// derived from a sheet reads its cells as they are rounded, so that a reader can
// derive the same from its CSV file.
type sheet struct {
	layout
	*table.Table
}

// printed returns the table as the thesis prints it.
func (l layout) printed() sheet {
	text, err := printedFiles.ReadFile("printed/" + l.file + ".csv")
	if err != nil {
		panic(err)
	}
	records, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil {
		panic(err)
	}
	s := sheet{l, table.New(l.name+": "+l.subject+", as printed", records[0]...)}
	for _, record := range records[1:] {
		cells := make([]table.Cell, len(record))
		for j, field := range record {
			cells[j] = table.Text(field)
			if x, err := strconv.ParseFloat(field, 64); err == nil {
				_, decimals, _ := strings.Cut(field, ".")
				cells[j] = table.Rounded(x, len(decimals))
			}
		}
		s.Add(cells...)
	}
	return s
}

// blank returns a sheet with the printed columns, and no rows.
func (l layout) blank() sheet {
	return sheet{l, table.New(l.name+": "+l.subject+", recomputed", l.printed().Columns...)}
}

// A row is one line of a sheet.
type row struct {
	// key joins the cells that identify the row, with spaces.
	key     string
	columns []string
	cells   []table.Cell
}

func (s sheet) rows() []row {
	rows := make([]row, len(s.Rows))
	for i, cells := range s.Rows {
		var key []string
		for _, c := range cells[:s.keys] {
			key = append(key, c.String())
		}
		rows[i] = row{strings.Join(key, " "), s.Columns, cells}
	}
	return rows
}

func (s sheet) byKey() map[string]row {
	rows := map[string]row{}
	for _, r := range s.rows() {
		rows[r.key] = r
	}
	return rows
}

// byInstance divides the rows into runs with the same instance.
func (s sheet) byInstance() [][]row {
	return groups(s.rows(), func(r row) string { return r.text("instance") })
}

func (r row) cell(column string) table.Cell { return r.cells[slices.Index(r.columns, column)] }
func (r row) text(column string) string     { return r.cell(column).String() }

// number is NaN for a cell that holds none.
func (r row) number(column string) float64 {
	x, err := strconv.ParseFloat(r.text(column), 64)
	if err != nil {
		return math.NaN()
	}
	return x
}

func column(rows []row, name string) []float64 {
	return each(rows, func(r row) float64 { return r.number(name) })
}

// seconds rounds a time to four digits. The thesis's whole seconds would leave nothing of ours.
func seconds(x float64) table.Cell {
	if x <= 0 {
		return table.Rounded(x, 0)
	}
	return table.Rounded(x, max(0, 3-int(math.Floor(math.Log10(x)))))
}

func each[T, U any](items []T, f func(T) U) []U {
	values := make([]U, len(items))
	for i, item := range items {
		values[i] = f(item)
	}
	return values
}

func count[T any](items []T, holds func(T) bool) (n int) {
	for _, item := range items {
		if holds(item) {
			n++
		}
	}
	return n
}

// groups divides items into stretches with the same key.
func groups[T any](items []T, key func(T) string) (all [][]T) {
	start := 0
	for i := range items {
		if i+1 == len(items) || key(items[i+1]) != key(items[i]) {
			all, start = append(all, items[start:i+1]), i+1
		}
	}
	return all
}
