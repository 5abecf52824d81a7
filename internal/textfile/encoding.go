package textfile

import (
	"bytes"
	"errors"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// plain removes what editors add unasked. A byte-order mark may stand anywhere
// in files that were joined, and DOS ends a file with Ctrl-Z.
var plain = strings.NewReplacer(
	"\r\r\n", "\n", "\r\n", "\n", "\r", "\n",
	"\ufeff", "", "\u200b", "", "\x1a", "",
	"\u00a0", " ", "\u202f", " ",
)

func (f File) decodeText(data []byte) (string, error) {
	if bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return "", errors.New("this is a workbook or a zip archive, not text; save it as CSV, or unpack it")
	}
	if wide := wideEncoding(data); wide != nil {
		decoded, err := wide.NewDecoder().Bytes(data)
		if err != nil || len(data)%2 != 0 {
			return "", errors.New("the file is cut off in the middle of a character")
		}
		data = decoded
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is not a text file: it holds zero bytes")
	}
	text, err := f.decodeNarrow(data)
	return plain.Replace(text), err
}

// wideEncoding recognises UTF-16 and UTF-32 by a byte-order mark, and UTF-16
// also by the zero byte in each ASCII character. It returns nil for the rest.
func wideEncoding(data []byte) encoding.Encoding {
	sample := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	mostlyZero := func(side int) bool { return zeros[side] > len(sample)/8 && zeros[side] > 4*zeros[1-side] }
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")):
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), mostlyZero(1):
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), mostlyZero(0):
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}

// decodeNarrow reads UTF-8 or Windows-1252 line by line, so that a line added in
// another editor does not garble the others.
func (f File) decodeNarrow(data []byte) (string, error) {
	if utf8.Valid(data) {
		return string(data), nil
	}
	var text strings.Builder
	number := 0
	for line := range bytes.Lines(bytes.TrimPrefix(data, []byte("\ufeff"))) {
		number++
		keepUTF8 := mostlyUTF8(line)
		if !keepUTF8 && otherCodePage(line) {
			return "", f.Errorf(number, "this text is neither UTF-8 nor Windows-1252; save the file as UTF-8")
		}
		for len(line) > 0 {
			r, size := utf8.DecodeRune(line)
			if !keepUTF8 || size == 1 {
				r, size = charmap.Windows1252.DecodeByte(line[0]), 1
			}
			text.WriteRune(r)
			line = line[size:]
		}
	}
	return text.String(), nil
}

// mostlyUTF8 tells UTF-8 with a stray byte from a code page whose letters happen
// to form a UTF-8 sequence.
func mostlyUTF8(line []byte) bool {
	balance := 0
	for _, r := range string(line) {
		if r == utf8.RuneError {
			balance--
		} else if r >= utf8.RuneSelf {
			balance++
		}
	}
	return balance > 0
}

// otherCodePage recognises Cyrillic, Greek or East Asian text by bytes that
// Windows-1252 lacks, or by more changing non-ASCII bytes in a row than Western
// words have.
func otherCodePage(line []byte) bool {
	const longestWestern = 4
	run := 0
	for i, b := range line {
		if b < utf8.RuneSelf {
			run = 0
		} else if i == 0 || b != line[i-1] {
			run++
		}
		if run > longestWestern || charmap.Windows1252.DecodeByte(b) == utf8.RuneError {
			return true
		}
	}
	return false
}
