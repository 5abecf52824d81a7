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

// decodeText sets Text and Form.
func (f *File) decodeText(data []byte) (err error) {
	if IsWorkbook(data) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) {
		return errors.New("this is a workbook or a zip archive, not text; save it as CSV, or unpack it (plan and import also read .xlsx)")
	}
	if wide := wideEncoding(data); wide != nil {
		decoded, err := wide.NewDecoder().Bytes(data)
		if err != nil || len(data)%2 != 0 {
			return errors.New("the file is cut off in the middle of a character")
		}
		data = decoded
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return errors.New("this is not a text file: it holds zero bytes")
	}
	f.Text, err = f.decodeNarrow(data)
	f.Text = plain.Replace(f.Text)
	return err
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

// decodeNarrow reads UTF-8 or a Windows code page line by line, so that a line added in
// another editor does not garble the others.
func (f *File) decodeNarrow(data []byte) (string, error) {
	if utf8.Valid(data) {
		return string(data), nil
	}
	var text strings.Builder
	number, page := 0, codePage(data)
	f.Form = strings.ReplaceAll(page.String(), " ", "-")
	for line := range bytes.Lines(bytes.TrimPrefix(data, []byte("\ufeff"))) {
		number++
		keepUTF8 := mostlyUTF8(line)
		if !keepUTF8 && otherCodePage(line, page) {
			return "", f.Errorf(number, "this text is neither UTF-8 nor Windows-1252 or 1250; save the file as UTF-8")
		}
		for len(line) > 0 {
			r, size := utf8.DecodeRune(line)
			if !keepUTF8 || size == 1 {
				r, size = page.DecodeByte(line[0]), 1
			}
			text.WriteRune(r)
			line = line[size:]
		}
	}
	return text.String(), nil
}

// codePage tells Central European text from Western by bytes that would be signs such as
// £ and ¹ in the middle of a word, and are letters such as Ł and ą.
func codePage(data []byte) *charmap.Charmap {
	const signs = "\x8d\x8f\x9d\x9f\xa3\xa5\xaf\xb3\xb9\xbc\xbe\xbf"
	letter := func(i int) bool {
		return i >= 0 && i < len(data) && (data[i]|0x20-'a' < 26 || data[i] >= 0xc0 || strings.IndexByte(signs, data[i]) >= 0)
	}
	for i := range data {
		if data[i] < 0x80 || strings.IndexByte(signs, data[i]) < 0 {
			continue
		}
		// At a word's start, ¿ is Spanish and £k is money. At its end, ³ is of m³.
		inWord := letter(i-1) && (letter(i+1) || letter(i-2) && letter(i-3)) || data[i] != 0xbf && letter(i+1) && letter(i+2) && letter(i+3)
		if inWord && !utf8.Valid(data[max(0, i-1):i+1]) && !utf8.Valid(data[max(0, i-2):i+1]) {
			return charmap.Windows1250
		}
	}
	return charmap.Windows1252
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
// the code page lacks, or by more changing non-ASCII bytes in a row than Western
// words have.
func otherCodePage(line []byte, page *charmap.Charmap) bool {
	const longestWestern = 4
	run := 0
	for i, b := range line {
		if b < utf8.RuneSelf {
			run = 0
		} else if i == 0 || b != line[i-1] {
			run++
		}
		if run > longestWestern || page.DecodeByte(b) == utf8.RuneError {
			return true
		}
	}
	return false
}
