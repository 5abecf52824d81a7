package textfile

import (
	"errors"
	"io"
)

// Grid reads the file as a table whose cells are known by position, as in a matrix, with
// spaces between them if nothing else. It leaves out empty rows, comments, and a title
// above the first row that is width cells wide or starts a triangle. If no row is that
// wide, it returns none.
func (f File) Grid(width int) ([]Row, error) {
	for _, delimiter := range "\t;|, " { // Commas come late, since they may be decimal.
		t, reader, wide := &Table{file: f, delimiter: delimiter}, newReader(f.Text, delimiter), false
		reader.Comment = '#'
		for {
			cells, err := reader.Read()
			if errors.Is(err, io.EOF) {
				break
			} else if err != nil {
				return nil, f.At(0, err)
			}
			wide = wide || len(cells) >= width
			if cells = trimCells(cells); len(cells) > 0 && (len(cells) >= width-1 && wide || t.Rows != nil || startsTriangle(cells)) {
				line, _ := reader.FieldPos(0)
				t.Rows = append(t.Rows, Row{Line: line, Cells: cells, table: t})
			}
		}
		if wide && t.Rows != nil {
			return t.Rows, nil
		}
	}
	return nil, nil
}

func startsTriangle(cells []string) bool {
	return len(cells) == 1 && (cells[0] == "0" || cells[0] == "-")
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
