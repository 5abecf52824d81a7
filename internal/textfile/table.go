package textfile

import (
	"cmp"
	"fmt"
	"maps"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/internal/units"
)

// A Table is a CSV file. It is for one goroutine at a time.
type Table struct {
	// Header holds the headings as they are written.
	Header     []string
	HeaderLine int
	Rows       []Row
	// Warnings says what was guessed or left out, each with its file and line.
	Warnings []string

	units     []string // of a row under the header
	needed    int      // cells of a row, up to the last column that is asked for
	dittoed   bool
	file      File
	delimiter rune
	ragged    bool           // whether rows leave out their last cells
	places    map[string]int // by Column.Name
	marks     map[int]decimalMark
}

// Has reports whether the file has the column of that Name.
func (t *Table) Has(column string) bool {
	_, ok := t.places[column]
	return ok
}

// Heading returns a column's heading as it is written, which may hold a unit.
func (t *Table) Heading(column string) string {
	heading, unit := Row{Cells: t.Header, table: t}.Text(column), strings.Trim(Row{Cells: t.units, table: t}.Text(column), "()[]-")
	if unit != "" && units.Stated(heading) == "" {
		return heading + " (" + unit + ")"
	}
	return heading
}

// Warn adds a warning about a line, or about the whole file if that is 0.
func (t *Table) Warn(line int, format string, args ...any) {
	const most = 20
	if len(t.Warnings) < most {
		t.Warnings = append(t.Warnings, t.file.Errorf(line, format, args...).Error())
	}
}

// Account says in a line which columns are used, and as what, and which are ignored.
func (t *Table) Account() string {
	var used []string
	for _, column := range slices.SortedFunc(maps.Keys(t.places), func(a, b string) int { return t.places[a] - t.places[b] }) {
		if heading := t.Heading(column); keysOf([]string{heading})[0][1] == headingKey(column) {
			used = append(used, heading)
		} else {
			used = append(used, heading+" as "+column)
		}
	}
	text := "Columns used: " + strings.Join(used, ", ") + "."
	if others := t.Others(); others != nil {
		text += " Ignored: " + List(others) + "."
	}
	return text
}

// List quotes the first few of some texts.
func List(texts []string) string {
	const most = 8
	var quoted []string
	for _, text := range texts[:min(most, len(texts))] {
		quoted = append(quoted, Quote(text))
	}
	if len(texts) > most {
		quoted = append(quoted, fmt.Sprintf("and %d more", len(texts)-most))
	}
	return strings.Join(quoted, ", ")
}

// Source names the file, with its sheet or its code page if it has one.
func (t *Table) Source() string {
	if t.file.Form == "" {
		return t.file.Name
	}
	return t.file.Name + " (" + t.file.Form + ")"
}

var countedName = regexp.MustCompile(`(?i)(\d+)[-_ ]?(customers|clients|stops|orders|runs|rows)\b`)

// ExpectRows warns if the file's name promises more rows than it has, besides some that do not count.
func (t *Table) ExpectRows(besides int) {
	if match := countedName.FindStringSubmatch(filepath.Base(t.file.Name)); match != nil {
		if promised, _ := strconv.Atoi(match[1]); promised > len(t.Rows) {
			t.Warn(0, "the name says %s, but there are %d; is the file cut off?", match[0], len(t.Rows)-besides)
		}
	}
}

// Others returns the headings that match no column.
func (t *Table) Others() []string {
	taken := slices.Collect(maps.Values(t.places))
	var others []string
	for i, heading := range t.Header {
		if heading != "" && !slices.Contains(taken, i) {
			others = append(others, heading)
		}
	}
	return others
}

// usualMark returns the decimal mark for a number that reads both ways: the one
// that the other cells of its column prove, or else those of the whole table, or
// else the one that goes with the delimiter.
func (t *Table) usualMark(place int, text string) decimalMark {
	const wholeTable = -1
	if mark := cmp.Or(t.provenIn(place), t.provenIn(wholeTable)); mark != 0 {
		return mark
	}
	switch comma := strings.Contains(text, ","); {
	case comma && t.delimiter == ';':
		return ','
	case !comma && t.delimiter != ';':
		return '.'
	}
	return 0
}

// provenIn returns the decimal mark of a column, or of all if place is negative,
// if some cell proves it and none proves the other.
func (t *Table) provenIn(place int) decimalMark {
	if mark, ok := t.marks[place]; ok {
		return mark
	}
	proven := map[decimalMark]bool{}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			if place < 0 || i == place {
				proven[provenMark(cell)] = true
			}
		}
	}
	if t.marks == nil {
		t.marks = map[int]decimalMark{}
	}
	t.marks[place] = 0
	for _, mark := range []decimalMark{'.', ','} {
		if proven[mark] && proven['.'] != proven[','] {
			t.marks[place] = mark
		}
	}
	return t.marks[place]
}

// A Row is one record. Its methods take a Column's Name, and their errors give
// the file, the line and the column.
type Row struct {
	Line int
	// Cells holds the trimmed cells, without empty ones at the end.
	Cells []string
	table *Table
}

// Errorf returns an error at the row's line.
func (r Row) Errorf(format string, args ...any) error {
	return r.table.file.Errorf(r.Line, format, args...)
}

// Text returns a cell, or "" if it is empty or the file has no such column.
func (r Row) Text(column string) string {
	if place, ok := r.table.places[column]; ok && place < len(r.Cells) {
		return r.Cells[place]
	}
	return ""
}

// Number reads a finite number, with a decimal point or comma, and perhaps marks
// between its thousands. An empty cell is an error.
func (r Row) Number(column string) (float64, error) {
	return parseCell(r, column, func(text string) (float64, error) {
		return parseLocalNumber(text, func() decimalMark { return r.table.usualMark(r.table.places[column], text) })
	})
}

// Int reads a whole number. An empty cell is an error.
func (r Row) Int(column string) (int, error) {
	x, err := r.Number(column)
	if err != nil {
		return 0, err
	}
	return parseCell(r, column, func(text string) (int, error) { return whole(x, text) })
}

// Flag reads yes or no, in the words of spreadsheets and of programs. An empty cell is no.
func (r Row) Flag(column string) (bool, error) {
	text := strings.ToLower(r.Text(column))
	if x, err := ParseNumber(strings.Replace(text, ",", ".", 1)); err == nil && (x == 0 || x == 1) {
		return x == 1, nil
	}
	switch text {
	case "", "-", "no", "n", "false", "f":
		return false, nil
	case "yes", "y", "true", "t", "x", "✓":
		return true, nil
	}
	return false, r.Errorf("%s: %s is neither yes nor no", column, Quote(r.Text(column)))
}

// Clock reads a time of day as ParseClock does. An empty cell is an error.
func (r Row) Clock(column string) (float64, error) { return parseCell(r, column, ParseClock) }

func parseCell[T any](r Row, column string, parse func(string) (T, error)) (value T, err error) {
	text := r.Text(column)
	if text == "" {
		return value, r.Errorf("%s: the cell is empty, or marked as missing", column)
	}
	if value, err = parse(text); err != nil {
		return value, r.Errorf("%s: %w", column, err)
	}
	return value, nil
}
