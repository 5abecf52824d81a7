// Package textfile reads text as people save it. Every reader of users' files
// stands on it, so that a byte-order mark, UTF-16, Windows-1252, any line ending
// or gzip makes no difference to any of them, and errors name the file and line.
package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"iter"
	"os"
	"regexp"
	"strings"
)

// MaxSize is the most bytes that a file may hold, before or after gunzip.
const MaxSize = 256 << 20

var errTooLarge = fmt.Errorf("the file holds more than the limit of %d MiB", MaxSize>>20)

// A File is decoded text: UTF-8, with "\n" between lines.
type File struct {
	// Name is what errors call the file.
	Name string
	Text string
	// Form says how the text was stored, if not as UTF-8.
	Form string
}

// Read reads and decodes the file at path, which may be a pipe.
func Read(path string) (File, error) {
	data, err := ReadBytes(path)
	if err != nil {
		return File{}, err
	}
	return Decode(path, data)
}

// ReadBytes is Read without the decoding.
func ReadBytes(path string) ([]byte, error) {
	data, err := readBytes(path)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return data, File{Name: path}.At(0, err)
}

func readBytes(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	info, err := file.Stat()
	switch {
	case err != nil:
		return nil, err
	case info.IsDir():
		return nil, errors.New("this is a folder, not a file")
	case info.Size() > MaxSize:
		return nil, errTooLarge
	}
	data, read, err := readUnpadded(io.LimitReader(file, MaxSize+1))
	if read > MaxSize {
		return nil, errTooLarge
	}
	return data, err
}

// Decode decodes the content of a file that is already in memory.
func Decode(name string, data []byte) (File, error) {
	f := File{Name: name}
	var err error
	if len(data) > MaxSize {
		err = errTooLarge
	} else if isGzip(data) {
		data, err = gunzip(data)
	}
	if err == nil {
		err = f.decodeText(data)
	}
	f.Text = unfenced(f.Text)
	return f, f.At(0, err)
}

var fence = regexp.MustCompile("^(```+|~~~+)[\\w -]*\n")

// unfenced takes away the Markdown fence around a text that was pasted, and keeps its lines' numbers.
func unfenced(text string) string {
	body := strings.TrimLeft(text, " \t\n")
	opening := fence.FindStringSubmatch(body)
	if opening == nil {
		return text
	}
	inner := strings.TrimRight(strings.TrimSuffix(strings.TrimRight(body[len(opening[0]):], " \t\n"), opening[1]), " \t")
	return strings.Repeat("\n", 1+strings.Count(text[:len(text)-len(body)], "\n")) + inner
}

func gunzip(data []byte) ([]byte, error) {
	reader, err := gzip.NewReader(bytes.NewReader(data))
	var read int64
	if err == nil { // It measures the content before it allocates room for it.
		read, err = io.Copy(io.Discard, io.LimitReader(reader, MaxSize+1))
	}
	switch {
	case err != nil:
		return nil, fmt.Errorf("the gzip file is cut off or damaged (%w)", err)
	case read > MaxSize:
		return nil, errTooLarge
	}
	if err := reader.Reset(bytes.NewReader(data)); err != nil {
		return nil, err
	}
	data, _, err = readUnpadded(reader)
	return data, err
}

// Lines yields each line that is not blank, trimmed, with its number from 1.
func (f File) Lines() iter.Seq2[int, string] {
	return func(yield func(int, string) bool) {
		number := 0
		for line := range strings.Lines(f.Text) {
			number++
			if line = strings.TrimSpace(line); line != "" && !yield(number, line) {
				return
			}
		}
	}
}

// CheckLength is for readers that keep something for every line: it refuses a
// file with so many that they would exhaust the memory.
func (f File) CheckLength() error {
	const maxLines = 5_000_000
	if strings.Count(f.Text, "\n") > maxLines {
		return f.Errorf(0, "the file has more than the limit of %d lines", maxLines)
	}
	return nil
}

// An Error is a fault in a file. Its Line is 0 if it concerns the whole file.
type Error struct {
	File string
	Line int
	Err  error
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return fmt.Sprintf("%s: %v", e.File, e.Err)
	}
	return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Err)
}

func (e *Error) Unwrap() error { return e.Err }

// Errorf returns an error at a line, or about the whole file if line is 0.
func (f File) Errorf(line int, format string, args ...any) error {
	return &Error{File: f.Name, Line: line, Err: fmt.Errorf(format, args...)}
}

// At places err at a line, unless it is nil or already has a place.
func (f File) At(line int, err error) error {
	if err == nil || errors.As(err, new(*Error)) {
		return err
	}
	return &Error{File: f.Name, Line: line, Err: err}
}

// Quote quotes users' text for a message, and shortens it if it is long.
func Quote(text string) string {
	const longest = 60
	if short := fmt.Sprintf("%.*s", longest, text); short != text {
		text = short + "…"
	}
	return fmt.Sprintf("%q", text)
}
