package textfile

import (
	"errors"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/units"
)

var (
	// missing matches what R, pandas, Excel and databases write for no value.
	missing = regexp.MustCompile(`^(NA|N/A|n/a|#N/A|<NA>|NaN|nan|NaT|NULL|null)$`)
	ditto   = regexp.MustCompile(`^(?i:"|''|〃|“|”|ditto)$`)
	// ruled matches the cells of the line under a Markdown table's header.
	ruled    = regexp.MustCompile(`^(:?-{3,}:?|:-+:?|-+:|)$`)
	totalled = regexp.MustCompile(`(?i)^((grand )?totals?|sum|mean|average|avg):?$`)
)

// readRows reads from the header on. A row keeps only the cells that can be asked for.
func (t *Table) readRows(body string, columns []Column) error {
	reader, above, width := newReader(body, t.delimiter), t.HeaderLine-1, 0
	for {
		start := reader.InputOffset()
		cells, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return t.file.At(0, err)
		}
		line, _ := reader.FieldPos(0)
		raw := strings.TrimLeft(body[start:reader.InputOffset()], "\n")
		if first, swallowed, _ := strings.Cut(raw, "\n"); width > 0 && t.hasDitto(first) {
			cells, raw = strings.Split(first, string(t.delimiter)), raw[:len(raw)-len(swallowed)]
			body, above, line = body[int(reader.InputOffset())-len(swallowed):], above+line, 0
			reader = newReader(body, t.delimiter)
		} else if width > 0 && strings.Count(raw, `"`)%2 == 1 && unclosed(cells, raw) {
			return t.file.Errorf(above+line, "a quotation mark is never closed")
		} else if width > 1 && swallowed != "" && strings.Count(swallowed, string(t.delimiter)) >= len(t.Header)-1 {
			t.Warn(above+line, "a quoted cell runs on over what looks like another row; if that is one, remove the quotation marks")
		}
		if width == 0 {
			width = len(cells)
		} else if err := t.add(Row{Line: above + line, Cells: trimCells(cells), table: t}, raw, len(cells), width, columns); err != nil {
			return err
		}
	}
}

// hasDitto reports whether a line's only quotation marks are cells by themselves, which
// stand for the cell above and open no quote.
func (t *Table) hasDitto(line string) bool {
	marks := strings.Count(line, `"`)
	if marks == 0 || marks > len(t.Header) {
		return false
	}
	for cell := range strings.SplitSeq(line, string(t.delimiter)) {
		if strings.TrimSpace(cell) == `"` {
			marks--
		}
	}
	return marks == 0
}

// unclosed tells a quoted cell that swallows the lines after it, or is cut off,
// from a harmless mark inside a cell, as in 12" pipe.
func unclosed(cells []string, raw string) bool {
	last := cells[len(cells)-1]
	return strings.HasSuffix(raw, `"`+last) || slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") })
}

func (t *Table) add(row Row, raw string, written, width int, columns []Column) error {
	only := func(like func(string) bool) bool {
		return !slices.ContainsFunc(row.Cells, func(cell string) bool { return cell != "" && !like(cell) })
	}
	switch ended := strings.HasSuffix(raw, "\n"); {
	case only(ruled.MatchString) || slices.Equal(row.Cells, t.Header):
		return nil
	case len(row.Cells) > width:
		return row.Errorf("the row has %d cells, but the header has %d; put quotes around a cell that holds %q", len(row.Cells), width, t.delimiter)
	case len(t.Rows) == 0 && t.units == nil && len(columns) > 0 && only(units.Is):
		t.units = row.Cells
		return nil
	case written < len(t.Header) && !ended && len(t.Rows) > 0 && !t.ragged:
		return row.Errorf("the row has %d of %d cells; is the file cut off?", written, len(t.Header))
	case !ended:
		t.Warn(row.Line, "the last line has no end, so the file may have been cut off; if it is whole, end the line")
	}
	t.ragged = t.ragged || written < len(t.Header)
	if len(columns) > 0 && len(row.Cells) > t.needed {
		row.Cells = slices.Clone(row.Cells[:t.needed])
	}
	t.settle(row, columns)
	t.Rows = append(t.Rows, row)
	return nil
}

// settle replaces the cells that only stand for a value, or for none.
func (t *Table) settle(row Row, columns []Column) {
	for _, column := range columns {
		place, has := t.places[column.Name]
		switch {
		case !has || place >= len(row.Cells):
		case len(t.Rows) > 0 && ditto.MatchString(row.Cells[place]):
			row.Cells[place] = t.Rows[len(t.Rows)-1].Text(column.Name)
			if !t.dittoed {
				t.dittoed = true
				t.Warn(row.Line, "a ditto mark, here and further on, is taken for the cell above it")
			}
		case !column.Verbatim && missing.MatchString(row.Cells[place]):
			row.Cells[place] = ""
		}
	}
}

// DropTotals takes away, with a warning, the last rows that sum up those above: by their
// word for it, or by having no name where all others have one, and a figure that is a sum.
func (t *Table) DropTotals(names ...string) {
	for last := len(t.Rows) - 1; last > 0 && t.isTotal(t.Rows[last], t.Rows[:last], names); last-- {
		t.Warn(t.Rows[last].Line, "this is taken for a row of totals, and is not used")
		t.Rows = t.Rows[:last]
	}
}

func (t *Table) isTotal(row Row, above []Row, names []string) bool {
	if first := slices.IndexFunc(row.Cells, func(cell string) bool { return cell != "" }); first >= 0 && totalled.MatchString(row.Cells[first]) {
		return true
	}
	named := func(r Row) bool {
		return slices.ContainsFunc(names, func(name string) bool { return r.Text(name) != "" })
	}
	if named(row) || len(above) < 2 || slices.ContainsFunc(above, func(r Row) bool { return !named(r) }) && !t.mostlyEmpty(row) {
		return false
	}
	for column := range t.places {
		total, err := row.Number(column)
		if err != nil || total == 0 {
			continue
		}
		sum, addends := 0.0, 0
		for _, r := range above {
			if x, _ := r.Number(column); x != 0 { // A cell that is no number adds nothing.
				sum, addends = sum+x, addends+1
			}
		}
		if addends > 1 && math.Abs(sum-total) <= 1e-3*math.Abs(total) {
			return true
		}
	}
	return false
}

// mostlyEmpty reports whether a row fills under half of the known columns.
func (t *Table) mostlyEmpty(row Row) bool {
	filled := 0
	for column := range t.places {
		if row.Text(column) != "" {
			filled++
		}
	}
	return 2*filled < len(t.places)
}
