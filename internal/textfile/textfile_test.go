package textfile

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const sample = "name,price\nCafé Müller,5 €\n"

func encoded(e encoding.Encoding, text string) []byte {
	data, _ := e.NewEncoder().Bytes([]byte(text))
	return data
}

func gzipped(data []byte) []byte {
	var buffer bytes.Buffer
	w := gzip.NewWriter(&buffer)
	_, _ = w.Write(data)
	_ = w.Close()
	return buffer.Bytes()
}

func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v\nwant one with %q", err, want)
	}
}

func TestEveryWayOfSavingGivesTheSameText(t *testing.T) {
	windows := strings.ReplaceAll(sample, "\n", "\r\n")
	for name, data := range map[string][]byte{
		"byte-order mark":    []byte("\ufeff" + sample),
		"CRLF":               []byte(windows),
		"CR":                 []byte(strings.ReplaceAll(sample, "\n", "\r")),
		"CRLF twice":         []byte(strings.ReplaceAll(sample, "\n", "\r\r\n")),
		"Ctrl-Z":             []byte(sample + "\x1a"),
		"no-break space":     []byte(strings.ReplaceAll(sample, " ", "\u00a0")),
		"Windows-1252":       encoded(charmap.Windows1252, windows),
		"UTF-16 LE":          encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), windows),
		"UTF-16 BE":          encoded(unicode.UTF16(unicode.BigEndian, unicode.UseBOM), sample),
		"UTF-16 LE, no mark": encoded(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), sample),
		"UTF-16 BE, no mark": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), sample),
		"UTF-32":             encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), sample),
		"gzip of UTF-16":     gzipped(encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), windows)),
	} {
		if f, err := Decode(name, data); err != nil || f.Text != sample {
			t.Errorf("%s: got %q, %v", name, f.Text, err)
		}
	}
}

func TestLinesInTwoEncodings(t *testing.T) {
	if f, _ := Decode("f", []byte("Café\nM\xfcller\nZo\xeb Läbî\nCAF\xc9\x92s M\xfcller")); f.Text != "Café\nMüller\nZoë Läbî\nCAFÉ’s Müller" {
		t.Errorf("got %q", f.Text)
	}
}

func TestWhatIsNotTextIsRefused(t *testing.T) {
	whole := gzipped([]byte(sample))
	for want, data := range map[string][]byte{
		"f: the gzip file is cut off":            whole[:len(whole)-5],
		"f:2: this text is neither UTF-8 nor":    encoded(charmap.Windows1251, "name\nМосква\n"),
		"f: this is a workbook":                  []byte("PK\x03\x04 and so on"),
		"f: this is not a text file":             []byte("SQLite format 3\x00 and more of it"),
		"cut off in the middle of a character":   []byte("\xff\xfea\x00b"),
		"f: the file holds more than the limit ": bytes.Repeat(gzipped(make([]byte, 1<<20)), MaxSize>>20+1),
	} {
		_, err := Decode("f", data)
		wantError(t, err, want)
	}
}

func TestReadNamesTheFile(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "huge.txt")
	if _, err := Read(path); !errors.Is(err, fs.ErrNotExist) || !strings.HasPrefix(err.Error(), path+": ") {
		t.Errorf("got %v for a missing file", err)
	}
	_, err := Read(dir)
	wantError(t, err, "this is a folder")
	if err := errors.Join(os.WriteFile(path, nil, 0o600), os.Truncate(path, MaxSize+1)); err != nil {
		t.Fatal(err)
	}
	_, err = Read(path)
	wantError(t, err, "limit of 256 MiB")
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("\xff\xfea\x00\r\x00\n\x00"))
	f.Add(gzipped([]byte(sample)))
	f.Add([]byte("caf\xe9\r"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := Decode("f", data); err == nil && (!utf8.ValidString(file.Text) || strings.ContainsAny(file.Text, "\r\x00")) {
			t.Errorf("the text %q is not clean", file.Text)
		}
	})
}
