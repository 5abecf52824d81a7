package textfile

import (
	"bufio"
	"bytes"
	"io"
)

// mostPadding is how many empty cells are kept at the end of a line. A spreadsheet may
// save all its 16,384 columns on every one.
const mostPadding = 256

// readUnpadded reads a file in memory that follows its content. It also returns the bytes that it has read.
func readUnpadded(r io.Reader) (data []byte, read int64, err error) {
	lines := bufio.NewReaderSize(r, 1<<16)
	for err == nil {
		var line []byte
		line, err = lines.ReadSlice('\n')
		read += int64(len(line))
		if err == bufio.ErrBufferFull { //nolint:errorlint // ReadSlice returns it as it is.
			data, err = append(data, line...), nil
			continue
		}
		text := bytes.TrimRight(line, "\r\n")
		kept := len(text)
		if !isArchive(data) && (len(data) > 0 || !isArchive(line)) {
			kept = min(kept, len(bytes.TrimRight(text, ",;\t"))+mostPadding)
		}
		data = append(append(data, line[:kept]...), line[len(text):]...)
	}
	if err == io.EOF {
		err = nil
	}
	return data, read, err
}

func isArchive(data []byte) bool { return isGzip(data) || IsWorkbook(data) }

func isGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b")) }

// IsWorkbook reports whether a file starts as a zip archive does, and so as an Excel workbook.
func IsWorkbook(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }
