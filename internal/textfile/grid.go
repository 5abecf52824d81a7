package textfile

import (
	"errors"
	"io"
)

// Grid reads the file as CSV whose cells are known by position, as in a matrix. It
// starts at the first row of at least width cells, and leaves out empty rows. If
// no row is that wide, it returns none.
func (f File) Grid(width int) ([]Row, error) {
	for _, delimiter := range "\t;|," { // Commas come last, since they may be decimal.
		t, reader := &Table{file: f, delimiter: delimiter}, newReader(f.Text, delimiter)
		for {
			cells, err := reader.Read()
			if errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				return nil, f.At(0, err)
			}
			if cells = trimCells(cells); len(cells) >= width || len(cells) > 0 && t.Rows != nil {
				line, _ := reader.FieldPos(0)
				t.Rows = append(t.Rows, Row{Line: line, Cells: cells, table: t})
			}
		}
		if t.Rows != nil {
			return t.Rows, nil
		}
	}
	return nil, nil
}

// NumberAt is Number for the cell at a position, counted from 0.
func (r Row) NumberAt(place int) (float64, error) {
	text := r.Cells[place]
	x, err := parseLocalNumber(text, func() decimalMark { return r.table.usualMark(place, text) })
	if err != nil {
		return 0, r.Errorf("column %d: %w", place+1, err)
	}
	return x, nil
}
