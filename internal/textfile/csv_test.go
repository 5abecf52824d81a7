package textfile

import (
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

var orderColumns = []Column{
	{Name: "name", Synonyms: []string{"customer"}, Required: true},
	{Name: "demand", Synonyms: []string{"order size"}, Required: true},
	{Name: "opens"},
}

type order struct {
	Name          string
	Demand, Opens float64
}

func readOrders(text string) (orders []order, err error) {
	table, err := File{Name: "f.csv", Text: text}.Table(orderColumns...)
	if err != nil {
		return nil, err
	}
	for _, row := range table.Rows {
		o := order{Name: row.Text("name")}
		if o.Demand, err = row.Number("demand"); err != nil {
			return nil, err
		}
		if row.Text("opens") != "" {
			if o.Opens, err = row.Clock("opens"); err != nil {
				return nil, err
			}
		}
		orders = append(orders, o)
	}
	return orders, nil
}

var savedOrders = map[string]string{
	"clean":           "name,demand,opens\n\"Ash, Ltd\",1.5,8:00\nBirch,1200,\n",
	"semicolons":      "name;demand;opens\nAsh, Ltd;1,5;08:00:00\nBirch;1.200;\n",
	"tabs":            "name\tdemand\topens\nAsh, Ltd\t1.5\t8 am\nBirch\t1,200\t\n",
	"sep":             "sep=|\nname|demand|opens\nAsh, Ltd|1.5|8:00\nBirch|1 200\n",
	"title":           "Orders, by name;;\n\n;;\nName;Demand;Opens\n;;\nAsh, Ltd;1,5;8:00\n\nBirch;1200;\n;;\n",
	"synonyms":        "Opens, CUSTOMER ,Order_Size (kg),notes\n8:00, \"Ash, Ltd\", 1.5,\"two\nlines\"\n,Birch,1.2e3,12\" pipe",
	"quoted commas":   "name,demand,opens\n\"Ash, Ltd\",\"1,5\",8:00\nBirch,\"1.200,00\",\n",
	"joined files":    "name,demand,opens\n\"Ash, Ltd\",1.5,8:00\nname,demand,opens\nBirch,1200,\n",
	"an empty margin": ",name,demand,opens,,\n,\"Ash, Ltd\",1.5,8:00,,\n,Birch,1200,,,\n",
}

func TestTablesAsSpreadsheetsSaveThem(t *testing.T) {
	want := []order{{"Ash, Ltd", 1.5, 480}, {"Birch", 1200, 0}}
	for name, text := range savedOrders {
		if got, err := readOrders(text); err != nil || !cmp.Equal(got, want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestTheDelimiterSettlesWhatNoCellProves(t *testing.T) {
	for _, text := range []string{"name,demand\nAsh,1.234\n", "name;demand\nAsh;1,234\n"} {
		if got, err := readOrders(text); err != nil || got[0].Demand != 1.234 {
			t.Errorf("%q: got %v, %v", text, got, err)
		}
	}
}

func TestFaultyTablesNameTheLine(t *testing.T) {
	for text, want := range map[string]string{
		strings.Repeat("1\n", 6e6):             "f.csv: the file has more than the limit of 5000000 lines",
		" \n":                                  "f.csv: the file is empty",
		"Title\nname,demnd\nAsh,1\n":           `f.csv:2: there is no column "demand"; should "demnd" be called that?`,
		"name,demand,Demand\nAsh,1,2\n":        "f.csv:1: columns 2 and 3",
		"name;demand\nAsh;1.234\n":             `f.csv:2: demand: "1.234" may be a fraction or thousands`,
		"name,demand\nAsh,\"1,234\"\n":         `f.csv:2: demand: "1,234" may be a fraction or thousands`,
		"name,demand\nAsh,1,5\n":               "f.csv:2: the row has 3 cells, but the header has 2",
		"Title\n\nname,demand\n\nAsh,Inf\n":    `f.csv:5: demand: "Inf" is not a finite number`,
		"name,demand\nAsh,\n":                  "f.csv:2: demand: the cell is empty",
		"name,demand\n\"Ash,1\nBirch,2\n":      "f.csv:2: a quotation mark is never closed",
		"name,demand,opens\nAsh,1,8:00\nElm,2": "f.csv:3: the row has 2 of 3 cells; is the file cut off?",
		"name,demand,opens\nAsh,1,8.30\n":      `f.csv:2: opens: "8.30" is not clearly a time of day`,
	} {
		_, err := readOrders(text)
		wantError(t, err, want)
	}
}

func FuzzTable(f *testing.F) {
	for _, text := range savedOrders {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		orders, _ := readOrders(text)
		for _, o := range orders {
			if math.IsNaN(o.Demand) || math.IsInf(o.Demand, 0) || o.Opens < 0 || o.Opens >= 48*60 {
				t.Errorf("read %v", o)
			}
		}
	})
}
