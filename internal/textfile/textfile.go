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
}

// Read reads and decodes the file at path, which may be a pipe.
func Read(path string) (File, error) {
	data, err := readBytes(path)
	if err != nil {
		if pathError, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathError.Err
		}
		return File{}, &Error{File: path, Err: err}
	}
	return Decode(path, data)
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
	buffer := bytes.NewBuffer(make([]byte, 0, info.Size()+bytes.MinRead))
	_, err = buffer.ReadFrom(io.LimitReader(file, MaxSize+1))
	return buffer.Bytes(), err
}

// Decode decodes the content of a file that is already in memory.
func Decode(name string, data []byte) (File, error) {
	f := File{Name: name}
	var err error
	if len(data) > MaxSize {
		err = errTooLarge
	} else if bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		data, err = gunzip(data)
	}
	if err == nil {
		f.Text, err = f.decodeText(data)
	}
	return f, f.At(0, err)
}

// gunzip measures the content before it allocates room for it.
func gunzip(data []byte) ([]byte, error) {
	expand := func(into io.Writer) (int64, error) {
		reader, err := gzip.NewReader(bytes.NewReader(data))
		if err != nil {
			return 0, err
		}
		return io.Copy(into, io.LimitReader(reader, MaxSize+1))
	}
	size, err := expand(io.Discard)
	if err != nil {
		return nil, fmt.Errorf("the gzip file is cut off or damaged (%w)", err)
	}
	if size > MaxSize {
		return nil, errTooLarge
	}
	buffer := bytes.NewBuffer(make([]byte, 0, size+bytes.MinRead))
	_, err = expand(buffer)
	return buffer.Bytes(), err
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
