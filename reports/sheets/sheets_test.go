package sheets

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/vrplab/vrplab/vrp"
	"github.com/vrplab/vrplab/vrp/scenario"
)

// morning is driven at a kilometre a minute. The van waits at A, and is late at B.
func morning() Plan {
	p := &vrp.Problem{
		Name: "monday",
		Nodes: []vrp.Node{
			{Name: "Depot", Windows: []vrp.Window{{Open: 480, Close: 720}}},
			{Name: "A", X: 30, Demand: 0.1, Service: 5, Windows: []vrp.Window{{Open: 520, Close: 540}}},
			{Name: "B", X: 30, Y: 40, Demand: 0.2, Windows: []vrp.Window{{Open: 480, Close: 555}}, MaxLateness: 15, LatenessCost: 2},
		},
		Fleet:     []vrp.VehicleType{{Name: "van", Capacity: 10, Count: 1, FixedCost: 100, DistanceCost: 1}},
		Objective: vrp.TotalCost(),
	}
	p.Objective.Orphans = 1000
	return Plan{Problem: p, Clock: true}
}

func (p Plan) checked() Plan {
	p.Evaluation = vrp.Check(p.Problem, vrp.Solution{Tours: []vrp.Tour{{Routes: [][]int{{1, 2}}}}})
	return p
}

// saved returns each file's content, by the end of its name.
func saved(t *testing.T, p Plan) map[string]string {
	t.Helper()
	dir := t.TempDir()
	paths, err := p.Save(dir)
	if err != nil {
		t.Fatal(err)
	}
	files := map[string]string{}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil || filepath.Dir(path) != dir {
			t.Fatalf("%s is not in %s: %v", path, dir, err)
		}
		files[path[strings.LastIndex(path, "-")+1:]] = string(data)
	}
	return files
}

func TestCSV(t *testing.T) {
	files := saved(t, morning().checked())
	delete(files, "plan.html")
	want := map[string]string{
		"routes.csv": `vehicle,route,stop,customer,name,windows,arrival,waiting,start,lateness,departure,demand,load_after,distance,chance_late,directions
van #1,1,0,0,Depot,,,,,0,08:00,0,0.3,0,,
van #1,1,1,1,A,08:40-09:00,08:30,10,08:40,0,08:45,0.1,0.2,30,,
van #1,1,2,2,B,08:00-09:15,09:25,0,09:25,10,09:25,0.2,0,40,,
van #1,1,3,0,Depot,,10:15,,,0,,0,0,50,,
`,
		"loading.csv": "vehicle,route,load_order,stop,customer,name,demand\nvan #1,1,1,2,2,B,0.2\nvan #1,1,2,1,1,A,0.1\n",
		"orphans.csv": "customer,name,demand,windows,reason\n",
	}
	if diff := cmp.Diff(want, files); diff != "" {
		t.Error(diff)
	}
}

func TestPage(t *testing.T) {
	p := morning().checked()
	outlook, err := scenario.Sample(t.Context(), p.Problem, p.Evaluation.Tours, scenario.Options{Count: 2})
	if err != nil {
		t.Fatal(err)
	}
	p.Outlook, p.Method = &outlook, []string{"It is the default."}
	html := saved(t, p)["plan.html"]
	for _, want := range []string{
		"serves 2 of 2 customers with 1 vehicle on 1 route", "120.0 km", "240.00", "<svg",
		"cost of lateness", "20.00", "It is the default.", `<section class="sheet">`, "1st", ">B<", "2nd", ">A<", "08:30", "10 min", "09:25", "10 min", "100%",
	} {
		var found bool
		if _, html, found = strings.Cut(html, want); !found {
			t.Fatalf("the page lacks %q, or has it out of order", want)
		}
	}
}

func TestNamesStayText(t *testing.T) {
	const name = `=1+1<script>alert("x")</script>`
	p := morning()
	p.Problem.Name, p.Problem.Fleet[0].Name, p.Problem.Nodes[1].Name = "../"+name, name, name
	p.Problem.Nodes = append(p.Problem.Nodes, vrp.Node{Name: name, Demand: 99})
	p.Directions, p.Warnings = []string{name, name, name, name}, []string{name}
	for file, content := range saved(t, p.checked()) {
		if file == "plan.html" && strings.Contains(content, "<script") || file != "plan.html" && strings.Contains(content, `"=1`) {
			t.Errorf("%s lets a name act:\n%s", file, content)
		}
	}
}

func TestAPlanWithoutRoutes(t *testing.T) {
	p := morning()
	p.Evaluation = vrp.Check(p.Problem, vrp.Solution{})
	if html := saved(t, p)["plan.html"]; !strings.Contains(html, "serves 0 of 2") || !strings.Contains(html, "A spare vehicle") {
		t.Error(html)
	}
}

func TestGeoJSONIsLongitudeFirst(t *testing.T) {
	p := morning()
	p.Problem.Network.Geographic = true
	p.Problem.Nodes = append(p.Problem.Nodes, vrp.Node{X: 1, Y: 2, Demand: 99})
	var collection struct{ Features []feature }
	if err := json.Unmarshal([]byte(saved(t, p.checked())["routes.geojson"]), &collection); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, f := range collection.Features {
		coordinates, _ := json.Marshal(f.Geometry.Coordinates)
		got = append(got, f.Properties.Kind+" "+f.Geometry.Type+" "+string(coordinates))
	}
	want := []string{"depot Point [0,0]", "stop Point [30,0]", "stop Point [30,40]", "route LineString [[0,0],[30,0],[30,40],[0,0]]", "orphan Point [1,2]"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestOrphansHaveReasons(t *testing.T) {
	for want, c := range map[string]struct {
		node  vrp.Node
		extra vrp.VehicleType
	}{
		"demand of 25 is more than the largest vehicle holds (20)": {vrp.Node{Demand: 25}, vrp.VehicleType{Capacity: 20}},
		"arrives at 09:00, and the latest allowed is 08:35":        {node: vrp.Node{X: 60, Windows: []vrp.Window{{Close: 510}}, MaxLateness: 5}},
		"is back at 13:00, and the depot takes none after 12:00":   {node: vrp.Node{X: 150}},
		"takes 2 h 00 min, and may work for 45 min":                {vrp.Node{X: 60, Demand: 15}, vrp.VehicleType{Capacity: 20, MaxTourTime: 45}},
		"Every vehicle that could serve it is in use":              {node: vrp.Node{Demand: 10}},
		"would cost 5000.00, and leaving it out costs only 1000":   {vrp.Node{Demand: 10}, vrp.VehicleType{Capacity: 20, FixedCost: 5000}},
		"A spare vehicle could serve it":                           {vrp.Node{Demand: 10}, vrp.VehicleType{Capacity: 20}},
	} {
		p := morning()
		p.Problem.Nodes = append(p.Problem.Nodes, c.node)
		if c.extra.Capacity > 0 {
			p.Problem.Fleet = append(p.Problem.Fleet, c.extra)
		}
		if got := p.checked().Orphans(); len(got) != 1 || !strings.Contains(got[0].Reason, want) {
			t.Errorf("got %+v, want %q", got, want)
		}
	}
}

func TestSheetsOfDepotsPickupsAndOtherLoads(t *testing.T) {
	plan := morning()
	p := plan.Problem
	p.OtherDepots, p.OtherLoads = []vrp.Node{{Name: "East", X: 60, Windows: p.Nodes[0].Windows}}, []string{"volume"}
	p.Fleet[0].Start, p.Fleet[0].OpenEnd, p.Fleet[0].OtherCapacities[0] = 1, true, 5
	p.Nodes[1].OtherDemands[0], p.Nodes[2].Demand, p.Nodes[2].Pickup = 2, 0, 4
	p.Nodes = append(p.Nodes, vrp.Node{Name: "C", Prize: 3})
	files := saved(t, plan.checked())
	for _, want := range []string{"load 0.1 of 10 (volume 2 of 5) at East", "serves 2 of 3 customers", "forgoes prizes of 3.00", "cost 190.00 in all"} {
		if !strings.Contains(files["plan.html"], want) {
			t.Errorf("the page lacks %q", want)
		}
	}
	delete(files, "plan.html")
	want := map[string]string{
		"routes.csv": `vehicle,route,stop,customer,name,windows,arrival,waiting,start,lateness,departure,demand,load_after,distance,chance_late,directions,pickup,demand_volume
van #1,1,0,0,East,,,,,0,08:00,0,0.1,0,,,0,0
van #1,1,1,1,A,08:40-09:00,08:30,10,08:40,0,08:45,0.1,0,30,,,0,2
van #1,1,2,2,B,08:00-09:15,09:25,0,09:25,10,09:25,0,4,40,,,4,0
`,
		"loading.csv": "vehicle,route,load_order,stop,customer,name,demand,demand_volume\nvan #1,1,1,1,1,A,0.1,2\n",
		"orphans.csv": "customer,name,demand,windows,reason\n3,C,0,,\"It is optional, and the search found no place for it that costs less than its prize of 3.\"\n",
	}
	if diff := cmp.Diff(want, files); diff != "" {
		t.Error(diff)
	}
}
