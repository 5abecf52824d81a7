package table

import (
	"bufio"
	"fmt"
	"strings"
	"unicode"
)

func (t *Table) writeMarkdown(w *bufio.Writer) {
	if t.Title != "" {
		fmt.Fprintf(w, "**%s**\n\n", escapeMarkdown(OneLine(t.Title)))
	}
	fmt.Fprintf(w, "| %s |\n|", joined(t.header(), " | ", markdownCell))
	for _, right := range t.numeric() {
		if right {
			fmt.Fprint(w, "--:|")
		} else {
			fmt.Fprint(w, "---|")
		}
	}
	fmt.Fprintln(w)
	for _, row := range t.Rows {
		fmt.Fprintf(w, "| %s |\n", joined(row, " | ", markdownCell))
	}
	for _, remark := range t.remarks() {
		fmt.Fprintf(w, "\n%s\n", escapeMarkdown(remark))
	}
}

func markdownCell(_ int, c Cell) string {
	if c.strong && c.shown != "" {
		return "**" + escapeMarkdown(strings.TrimSpace(c.shown)) + "**"
	}
	return escapeMarkdown(c.shown)
}

// escapeMarkdown leaves an underscore inside a word alone: it is not emphasis
// there, and names such as c1_2_8 stay legible in the source.
func escapeMarkdown(s string) string {
	runes := []rune(s)
	inWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	var b strings.Builder
	for i, r := range runes {
		switch {
		case r == '<':
			b.WriteString("&lt;")
			continue
		case r == '_' && inWord(i-1) && inWord(i+1):
		case strings.ContainsRune("\\`*_[]>|~&$#", r):
			b.WriteByte('\\')
		}
		b.WriteRune(r)
	}
	return b.String()
}
