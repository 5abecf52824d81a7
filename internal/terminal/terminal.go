// Package terminal keeps users' text from commanding the terminal that shows it.
package terminal

import (
	"bytes"
	"fmt"
	"io"
	"os"
	"regexp"

	"golang.org/x/term"
)

type guarded struct{ raw io.Writer }

// Guard returns a writer that spells out control characters, but for tabs and line ends.
func Guard(w io.Writer) io.Writer { return guarded{Raw(w)} }

// Raw returns the writer that a guard stands before, for one that draws on the terminal or writes data.
func Raw(w io.Writer) io.Writer {
	if g, ok := w.(guarded); ok {
		return g.raw
	}
	return w
}

// Is reports whether a writer leads to a terminal.
func Is(w io.Writer) bool {
	file, ok := Raw(w).(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

var control = regexp.MustCompile(`\r\n|[\x00-\x08\x0b-\x1f\x7f\x{80}-\x{9f}\x{202d}\x{202e}]`)

func (g guarded) Write(text []byte) (int, error) {
	safe := control.ReplaceAllFunc(text, func(found []byte) []byte {
		if string(found) == "\r\n" {
			return found
		}
		return bytes.Trim(fmt.Appendf(nil, "%+q", found), `"`)
	})
	if _, err := g.raw.Write(safe); err != nil {
		return 0, err
	}
	return len(text), nil
}
