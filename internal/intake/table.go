package intake

import (
	"regexp"

	"github.com/vrplab/vrplab/internal/textfile"
)

var (
	money    = regexp.MustCompile(`^\p{Sc}\s*([\d.,' ]+)$|^([\d.,' ]*\d)\s*\p{Sc}$`)
	totalRow = regexp.MustCompile(`(?i)^((grand )?totals?|sum):?$`)
)

// readTable reads CSV without what a spreadsheet adds for the eye: currency signs,
// and a last row of totals.
func (j *Job) readTable(file textfile.File, columns []textfile.Column) (*textfile.Table, error) {
	t, err := file.Table(columns...)
	if err != nil {
		return nil, err
	}
	for _, heading := range t.Others() {
		j.warn(file.Name, "the column %s is not used", textfile.Quote(heading))
	}
	if last := len(t.Rows) - 1; last > 0 && totalRow.MatchString(t.Rows[last].Cells[0]) {
		j.warn(file.Name, "line %d is taken for a row of totals, and is not used", t.Rows[last].Line)
		t.Rows = t.Rows[:last]
	}
	for _, row := range t.Rows {
		for i, cell := range row.Cells {
			if cell != row.Text("notes") { // A note may be an amount to collect.
				row.Cells[i] = money.ReplaceAllString(cell, "$1$2")
			}
		}
	}
	return t, nil
}
