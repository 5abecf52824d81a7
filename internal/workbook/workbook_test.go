package workbook

import (
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/vrplab/vrplab/internal/textfile"
)

var columns = []textfile.Column{{Name: "name"}, {Name: "demand"}}

// sample has a sheet of notes, and then a table with Excel's own times and dates.
func sample(tb testing.TB) []byte {
	book := excelize.NewFile()
	_, err := book.NewSheet("Orders")
	err = errors.Join(err, book.SetCellValue("Sheet1", "A1", "Read me"),
		book.SetSheetRow("Orders", "A2", &[]any{"name", "demand", "open", "close", "due", "lat"}),
		book.SetSheetRow("Orders", "A3", &[]any{"A, B", 1234.5, 8.5 / 24, 26.0 / 24, time.Date(2026, 3, 2, 14, 0, 0, 0, time.UTC), 52.523456}))
	for cell, format := range map[string]int{"B3": 3, "C3": 20, "D3": 46, "F3": 2} {
		style, styleErr := book.NewStyle(&excelize.Style{NumFmt: format})
		err = errors.Join(err, styleErr, book.SetCellStyle("Orders", cell, cell, style))
	}
	saved, saveErr := book.WriteToBuffer()
	if err := errors.Join(err, saveErr); err != nil {
		tb.Fatal(err)
	}
	return saved.Bytes()
}

func TestCellsAreReadByValueAndTimesAsTimes(t *testing.T) {
	file, err := Decode("day.xlsx", sample(t), columns)
	if err != nil {
		t.Fatal(err)
	}
	table, err := file.Table()
	if err != nil {
		t.Fatal(err)
	}
	const want = "A, B|1234.5|08:30:00|26:00:00|2026-03-02 14:00:00|52.523456"
	if got := strings.Join(table.Rows[0].Cells, "|"); got != want || table.Rows[0].Line != 3 || !strings.Contains(table.Source(), "Orders") {
		t.Errorf("line %d of %s is %s; want %s", table.Rows[0].Line, table.Source(), got, want)
	}
}

func FuzzDecode(f *testing.F) {
	whole := sample(f)
	f.Add(whole)
	f.Add(whole[:len(whole)/2])
	f.Fuzz(func(t *testing.T, data []byte) {
		if file, err := Decode("day.xlsx", data, columns); err != nil && !errors.As(err, new(*textfile.Error)) || err == nil && file.Text == "" {
			t.Errorf("got %q, %v", file.Text, err)
		}
	})
}
