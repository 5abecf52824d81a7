package runfile

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"regexp"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
)

var jsonStart = regexp.MustCompile(`^\s*\[\s*[{\]]`)

// jsonAsCSV rewrites an array of objects, so that one reader serves both forms.
// Object n lands on line n+1, where Table writes it.
func jsonAsCSV(file textfile.File) (textfile.File, error) {
	var objects []map[string]json.RawMessage
	if err := json.Unmarshal([]byte(file.Text), &objects); err != nil {
		return file, fmt.Errorf("%s: %w", file.Name, err)
	}
	records := make([][]string, 1+len(objects))
	for _, column := range columns {
		records[0] = append(records[0], column.Name)
		for i, object := range objects {
			var cell string
			if raw := object[column.Name]; json.Unmarshal(raw, &cell) != nil {
				cell = string(raw) // A number keeps all its digits.
			}
			records[i+1] = append(records[i+1], cell)
		}
	}
	var text strings.Builder
	err := csv.NewWriter(&text).WriteAll(records)
	return textfile.File{Name: file.Name, Text: text.String()}, err
}
