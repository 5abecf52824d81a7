package formats

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
)

// A row is a line of a table: a number that identifies it, then values.
type row struct {
	line, id int
	values   []float64
}

// withoutComment drops what follows a # that starts a line or follows a space.
func withoutComment(line string) string {
	if at := strings.IndexByte(line, '#'); at == 0 || at > 0 && (line[at-1] == ' ' || line[at-1] == '\t') {
		return strings.TrimSpace(line[:at])
	}
	return line
}

func startsWithNumber(line string) bool {
	return line != "" && strings.ContainsRune("0123456789+-.", rune(line[0]))
}

// parseRow reads an id and at most one value more than width, so that a caller
// can refuse a row that is too wide without paying for all of it.
func parseRow(f textfile.File, line int, text string, width int) (r row, err error) {
	r.line = line
	first := true
	for field := range strings.FieldsSeq(text) {
		if first {
			r.id, err = textfile.ParseInt(field)
		} else {
			var x float64
			x, err = textfile.ParseNumber(field)
			r.values = append(r.values, x)
		}
		if first = false; err != nil || len(r.values) > width {
			break
		}
	}
	return r, f.At(line, err)
}

// sortRows puts rows in order of id, and requires the ids to run from first
// without a repeat or a gap, since solutions refer to them by position.
func sortRows(f textfile.File, rows []row, kind string, first int) error {
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.id, b.id) })
	for i := 1; i < len(rows); i++ {
		if rows[i].id == rows[i-1].id {
			return f.Errorf(rows[i].line, "%s %d is repeated; it is also on line %d", kind, rows[i].id, rows[i-1].line)
		}
	}
	for i, r := range rows {
		if r.id != first+i {
			return f.Errorf(r.line, "found %s %d where %s %d is due; number them from %d without a gap", kind, r.id, kind, first+i, first)
		}
	}
	return nil
}

// decimal writes the shortest digits that read back as x, without an exponent.
func decimal(x float64) string { return strconv.FormatFloat(x, 'f', -1, 64) }

func join[T any](items []T, format func(T) string, separator string) string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = format(item)
	}
	return strings.Join(texts, separator)
}

// oneLine keeps a name from spilling into the lines after it.
func oneLine(name string) string { return strings.Join(strings.Fields(name), " ") }
