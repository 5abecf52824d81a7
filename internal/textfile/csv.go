package textfile

import (
	"encoding/csv"
	"errors"
	"io"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/vrplab/vrplab/internal/suggest"
)

// A Column is one that a reader looks for. A heading matches its name or a
// synonym whatever its letter case, spaces and punctuation, and whatever follows
// in brackets: "Service_Time (min)" matches "service time".
type Column struct {
	Name     string
	Synonyms []string
	Required bool
}

// Table reads the file as CSV, with commas, semicolons, tabs or bars between
// cells. The header is the row near the top that names the most columns; what is
// above it is a title. With no columns, it is the first of the widest rows there.
// Empty rows and repeats of the header are left out.
func (f File) Table(columns ...Column) (*Table, error) {
	if strings.TrimSpace(f.Text) == "" {
		return nil, f.Errorf(0, "the file is empty")
	}
	if err := f.CheckLength(); err != nil {
		return nil, err
	}
	t, body := f.findHeader(columns)
	if err := t.placeColumns(columns); err != nil {
		return nil, err
	}
	if err := t.readRows(body); err != nil {
		return nil, err
	}
	return t, nil
}

var separatorLine = regexp.MustCompile(`(?i)^"?sep=([,;\t|])"?[,;\t| ]*\n`)

// findHeader tries each line near the top with each delimiter. It returns a
// table without rows, and the text from its header on.
func (f File) findHeader(columns []Column) (best *Table, body string) {
	const mostTitleLines, longestHeader = 50, 1 << 16
	delimiters, rest, line := ",;\t|", f.Text, 1
	if match := separatorLine.FindStringSubmatch(rest); match != nil {
		delimiters, rest, line = match[1], rest[len(match[0]):], 2
	}
	best, most := &Table{file: f}, -1
	for ; rest != "" && line <= mostTitleLines; line++ {
		if first, _, _ := strings.Cut(rest, "\n"); strings.TrimSpace(first) != "" {
			for _, delimiter := range delimiters {
				cells, _ := newReader(rest[:min(len(rest), longestHeader)], delimiter).Read()
				if score := headerScore(trimCells(cells), columns); score > most {
					best = &Table{Header: trimCells(cells), HeaderLine: line, file: f, delimiter: delimiter}
					most, body = score, rest
				}
			}
		}
		_, rest, _ = strings.Cut(rest, "\n")
	}
	return best, body
}

func headerScore(cells []string, columns []Column) int {
	if len(columns) == 0 {
		return len(cells)
	}
	named := 0
	for _, column := range columns {
		if len(column.find(cells, nil)) > 0 {
			named++
		}
	}
	// Where no row names a column, the error should still show a likely header.
	return 2*named + min(1, len(cells)/2)
}

// find returns the places of the headings that match the column's name, or else
// the first of its synonyms that any heading matches. It passes over those that are taken.
func (c Column) find(header []string, taken []int) (places []int) {
	for _, name := range append([]string{c.Name}, c.Synonyms...) {
		for i, heading := range header {
			bare, _, _ := strings.Cut(strings.ReplaceAll(heading, "[", "("), "(")
			if key := headingKey(name); (key == headingKey(heading) || key == headingKey(bare)) && !slices.Contains(taken, i) {
				places = append(places, i)
			}
		}
		if places != nil {
			break
		}
	}
	return places
}

func headingKey(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func (t *Table) placeColumns(columns []Column) error {
	t.places = map[string]int{}
	for _, column := range columns {
		switch places := column.find(t.Header, slices.Collect(maps.Values(t.places))); {
		case len(places) == 1:
			t.places[column.Name] = places[0]
		case len(places) > 1:
			return t.file.Errorf(t.HeaderLine, "columns %d and %d are both %q; rename or remove one", places[0]+1, places[1]+1, column.Name)
		}
	}
	for _, column := range columns {
		if !column.Required || t.Has(column.Name) {
			continue
		}
		if near, ok := suggest.Closest(column.Name, t.Others()); ok {
			return t.file.Errorf(t.HeaderLine, "there is no column %q; should %s be called that?", column.Name, Quote(near))
		}
		return t.file.Errorf(t.HeaderLine, "there is no column %q in the header %s", column.Name, Quote(strings.Join(t.Header, ", ")))
	}
	return nil
}

func (t *Table) readRows(body string) error {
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
		raw, written := body[start:reader.InputOffset()], len(cells)
		row := Row{Line: above + line, Cells: trimCells(cells), table: t}
		switch {
		case width == 0:
			width = written
		case len(row.Cells) == 0 || slices.Equal(row.Cells, t.Header):
		case strings.Count(raw, `"`)%2 == 1 && unclosed(cells, raw):
			return row.Errorf("a quotation mark is never closed")
		case len(row.Cells) > width:
			return row.Errorf("the row has %d cells, but the header has %d; put quotes around a cell that holds %q",
				len(row.Cells), width, t.delimiter)
		case written < len(t.Header) && !strings.HasSuffix(raw, "\n") && len(t.Rows) > 0 && !t.ragged:
			return row.Errorf("the row has %d of %d cells; is the file cut off?", written, len(t.Header))
		default:
			t.ragged = t.ragged || written < len(t.Header)
			t.Rows = append(t.Rows, row)
		}
	}
}

// unclosed tells a quoted cell that swallows the lines after it, or is cut off,
// from a harmless mark inside a cell, as in 12" pipe.
func unclosed(cells []string, raw string) bool {
	last := cells[len(cells)-1]
	return strings.HasSuffix(raw, `"`+last) || slices.ContainsFunc(cells, func(cell string) bool { return strings.Contains(cell, "\n") })
}

func newReader(text string, delimiter rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes = delimiter, -1, true
	reader.TrimLeadingSpace = delimiter != '\t'
	return reader
}

// trimCells returns the cells without spaces around them, or empty ones at the end.
func trimCells(cells []string) []string {
	trimmed, width := make([]string, len(cells)), 0
	for i, cell := range cells {
		if trimmed[i] = strings.TrimSpace(cell); trimmed[i] != "" {
			width = i + 1
		}
	}
	return trimmed[:width]
}
