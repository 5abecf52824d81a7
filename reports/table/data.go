package table

import (
	"bufio"
	"encoding/csv"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"
)

func (t *Table) writeCSV(w *bufio.Writer) {
	out, record := csv.NewWriter(w), make([]string, len(t.Columns))
	for _, row := range append([][]Cell{t.header()}, t.Rows...) {
		for j, c := range row {
			if record[j] = c.exact; c.kind == kindText {
				record[j] = NoFormula(c.exact)
			}
		}
		_ = out.Write(record) // The error stays in w, which reports it at Flush.
	}
	out.Flush()
}

var signedNumber = regexp.MustCompile(`^[-+](\d+\.?\d*|\.\d+)([eE][-+]?\d+)?$`)

// NoFormula puts an apostrophe before a text that a spreadsheet would evaluate.
// A signed number stays as it is.
func NoFormula(s string) string {
	start := strings.TrimLeft(s, " \t\r\n")
	if start != "" && strings.ContainsRune("=+-@", rune(start[0])) && !signedNumber.MatchString(s) {
		return "'" + s
	}
	return s
}

// writeJSON writes one object a row by hand, to keep the columns' order.
func (t *Table) writeJSON(w *bufio.Writer) {
	fmt.Fprintf(w, "{\n  \"title\": %s,\n  \"rows\": [", toJSON(t.Title))
	for i, row := range t.Rows {
		if i > 0 {
			fmt.Fprint(w, ",")
		}
		fmt.Fprintf(w, "\n    {%s}", joined(row, ", ", func(j int, c Cell) string {
			return toJSON(t.Columns[j]) + ": " + jsonCell(c)
		}))
	}
	fmt.Fprintf(w, "\n  ],\n  \"notes\": %s,\n  \"warnings\": %s\n}\n",
		toJSON(append([]string{}, t.Notes...)), toJSON(append([]string{}, t.Warnings...)))
}

func jsonCell(c Cell) string {
	switch c.kind {
	case kindNumber:
		return c.exact
	case kindMissing:
		return "null"
	}
	return toJSON(c.exact)
}

func toJSON[T string | []string](value T) string {
	encoded, _ := json.Marshal(value) // Strings always encode.
	return string(encoded)
}
