package textfile

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEmptyColumnsAreNotKept(t *testing.T) {
	path, padding := filepath.Join(t.TempDir(), "wide.csv"), strings.Repeat(",", 16_382)+"\r\n"
	if err := os.WriteFile(path, []byte("name,demand"+padding+strings.Repeat("A,1"+padding, 300)), 0o600); err != nil {
		t.Fatal(err)
	}
	file, err := Read(path)
	if err != nil {
		t.Fatal(err)
	}
	table, err := file.Table(Column{Name: "demand"})
	if err != nil || len(table.Rows) != 300 || cap(table.Rows[299].Cells) != 2 || len(file.Text) > 100_000 {
		t.Errorf("%d bytes are kept; %v", len(file.Text), err)
	}
}
