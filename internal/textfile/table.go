package textfile

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// A Table is a CSV file. It is for one goroutine at a time.
type Table struct {
	// Header holds the headings as they are written.
	Header     []string
	HeaderLine int
	Rows       []Row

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
	return Row{Cells: t.Header, table: t}.Text(column)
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

// Clock reads a time of day as ParseClock does. An empty cell is an error.
func (r Row) Clock(column string) (float64, error) { return parseCell(r, column, ParseClock) }

func parseCell[T any](r Row, column string, parse func(string) (T, error)) (value T, err error) {
	text := r.Text(column)
	if text == "" {
		return value, r.Errorf("%s: the cell is empty", column)
	}
	if value, err = parse(text); err != nil {
		return value, r.Errorf("%s: %w", column, err)
	}
	return value, nil
}
