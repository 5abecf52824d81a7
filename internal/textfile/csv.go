package textfile

import (
	"encoding/csv"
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
	// Verbatim is for a column of names, in which NA is a name and not a missing value.
	Verbatim bool
}

// Table reads the file as CSV, with commas, semicolons, tabs or bars between
// cells. The header is the row near the top that names the most columns; what is
// above it is a title. With no columns, it is the first of the widest rows there.
// Empty rows and repeats of the header are left out, and a row of units under
// the header joins it.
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
	if err := t.readRows(body, columns); err != nil {
		return nil, err
	}
	return t, nil
}

// Score says how well the file's header suits some columns: the higher, the better.
func (f File) Score(columns []Column) int {
	t, _ := f.findHeader(columns)
	return headerScore(t.Header, columns)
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
	named, header := 0, keysOf(cells)
	for _, column := range columns {
		if len(column.find(header, nil)) > 0 {
			named++
		}
	}
	// Where no row names a column, the error should still show a likely header.
	return 2*named + min(1, len(cells)/2)
}

// find returns the places of the headings that match the column's name, or else
// the first of its synonyms that any heading matches. It passes over those that are taken.
func (c Column) find(header []headingKeys, taken []int) (places []int) {
	for _, name := range append([]string{c.Name}, c.Synonyms...) {
		key := headingKey(name)
		for i, heading := range header {
			if slices.Contains(heading[:], key) && !slices.Contains(taken, i) {
				places = append(places, i)
			}
		}
		if places != nil {
			break
		}
	}
	return places
}

// headingKeys holds what a heading matches: all of it, and what comes before any brackets.
type headingKeys [2]string

func keysOf(header []string) []headingKeys {
	keys := make([]headingKeys, len(header))
	for i, heading := range header {
		bare, _, _ := strings.Cut(strings.ReplaceAll(heading, "[", "("), "(")
		keys[i] = headingKeys{headingKey(heading), headingKey(bare)}
	}
	return keys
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
	header := keysOf(t.Header)
	for _, column := range columns {
		switch places := column.find(header, slices.Collect(maps.Values(t.places))); {
		case len(places) == 1:
			t.places[column.Name], t.needed = places[0], max(t.needed, places[0]+1)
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

func newReader(text string, delimiter rune) *csv.Reader {
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.ReuseRecord = delimiter, -1, true, true
	reader.TrimLeadingSpace = delimiter != '\t'
	return reader
}

// trimCells returns the cells without spaces around them, or empty ones at the end.
func trimCells(cells []string) []string {
	width := len(cells)
	for width > 0 && strings.TrimSpace(cells[width-1]) == "" {
		width--
	}
	trimmed := make([]string, width)
	for i := range trimmed {
		trimmed[i] = strings.TrimSpace(cells[i])
	}
	return trimmed
}
