package table

import (
	"bufio"
	"fmt"
	"strings"

	"github.com/mattn/go-runewidth"
)

func (t *Table) writeText(w *bufio.Writer) {
	if t.Title != "" {
		fmt.Fprintf(w, "%s\n\n", OneLine(t.Title))
	}
	lines := append([][]Cell{t.header(), make([]Cell, len(t.Columns))}, t.Rows...)
	widths, right := make([]int, len(t.Columns)), t.numeric()
	for _, row := range lines {
		for j, c := range row {
			widths[j] = max(widths[j], runewidth.StringWidth(c.shown))
		}
	}
	for j, width := range widths {
		lines[1][j] = Text(strings.Repeat("-", width))
	}
	for _, row := range lines {
		line := joined(row, "  ", func(j int, c Cell) string {
			if right[j] {
				return runewidth.FillLeft(c.shown, widths[j])
			}
			return runewidth.FillRight(c.shown, widths[j])
		})
		fmt.Fprintln(w, strings.TrimRight(line, " "))
	}
	if len(t.Notes) > 0 {
		fmt.Fprintln(w)
	}
	for _, note := range t.Notes {
		fmt.Fprintln(w, OneLine(note))
	}
}
