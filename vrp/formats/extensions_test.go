package formats

import (
	"strings"
	"testing"

	"github.com/vrplab/vrplab/vrp"
)

const depotsSample = `NAME: depots
TYPE: MDVRP
DIMENSION: 5
VEHICLES: 3
EDGE_WEIGHT_TYPE: EUC_2D
NODE_COORD_SECTION
1 0 0
2 40 0
3 10 0
4 20 0
5 30 0
DEMAND_SECTION
1 0 0
2 0 0
3 4 1
4 5 2
5 8 3
BACKHAUL_SECTION
1 0 0
2 0 0
3 2 0
4 0 0
5 0 1
CAPACITY_SECTION
1 10 5
2 10 5
3 10 5
VEHICLES_DEPOT_SECTION
1 1
2 2
3 2
VEHICLES_RELOAD_DEPOT_SECTION
1 1 2
2
3
VEHICLES_ALLOWED_CLIENTS_SECTION
1 3 4 5
2 4 5
3 5 4
MUTUALLY_EXCLUSIVE_GROUP_SECTION
1 3
2 4 5
DEPOT_SECTION
1
2
EOF
`

const depotsYAML = `version: 2
name: depots
other_loads: [load 2]
network: {rounding: nearest}
depot: {x: 0, y: 0}
other_depots:
  - {x: 40, y: 0}
fleet:
  - {capacity: 10, other_capacities: [5], count: 1, depot: 1, reload_at: [1, 2], max_routes: 0}
  - {capacity: 10, other_capacities: [5], count: 2, depot: 2}
customers:
  - {x: 10, y: 0, demand: 4, other_demands: [1], pickup: 2, vehicles: 1}
  - {x: 20, y: 0, demand: 5, other_demands: [2], group: 1}
  - {x: 30, y: 0, demand: 8, other_demands: [3], other_pickups: [1], group: 1}
`

const cordeauSample = `4 2 2 1
0 50
0 0 0 0 0 0 0 0 500
1 3 4 10 5 1 1 2 20 40 100 140
2 6 8 10 5 1 1 1 30 90
`

const cordeauDepots = `2 3 2 2
100 50
0 60
1 3 4 10 5 1 2 1 2
2 6 8 10 7 1 2 1 2
3 0 0 0 0 0 0
4 9 9 0 0 0 0
`

const salesmanSample = `NAME : burma
TYPE : TSP
DIMENSION : 3
EDGE_WEIGHT_TYPE : GEO
NODE_COORD_SECTION
1 16.47 96.10
2 16.47 94.44
3 20.09 92.54
`

func TestVRPLIBAndYAMLAgreeOnTheExtensions(t *testing.T) {
	wantSame(t, mustParse(t, depotsSample), mustParse(t, depotsYAML))
	named := mustParse(t, edited(t, depotsYAML, "{x: 40", "{name: East, x: 40", "depot: 2}", "depot: east, end: none, shift: [5, 9], name: van}", "vehicles: 1", "vehicles: [Van]"))
	wantSame(t, named.Fleet[1], vrp.VehicleType{
		Name: "van", Capacity: 10, OtherCapacities: vrp.Amounts{5}, Count: 2, DistanceCost: 1, MaxRoutes: 1, Start: 1, OpenEnd: true, Shift: vrp.Window{Open: 5, Close: 9},
	})
	wantSame(t, named.Nodes[1].Vehicles, []int{1})
}

func TestLKHsPickups(t *testing.T) {
	listed := mustParse(t, edited(t, vrplibSample, "CVRP", "VRPB", "DEPOT_SECTION", "BACKHAUL_SECTION\n3 -1\nDEPOT_SECTION"))
	wantSame(t, []float64{listed.Nodes[1].Demand, listed.Nodes[2].Demand, listed.Nodes[2].Pickup}, []float64{20, 0, 25})
	both := mustParse(t, edited(t, vrplibSample, "CVRP", "VRPSPD", "DEMAND_SECTION\n1 0\n2 20\n3 25", "PICKUP_AND_DELIVERY_SECTION\n1 0 0 99 0 0 0\n2 0 0 99 1 2 3\n3 0 0 99 0 4 5"))
	wantSame(t, both.Nodes[1], vrp.Node{X: 4, Y: 4, Service: 1, Pickup: 2, Demand: 3})
	wantSame(t, []bool{listed.Backhauls, both.Backhauls, mustParse(t, edited(t, vrplibSample, "CVRP", "OVRP")).Fleet[0].OpenEnd}, []bool{true, false, true})
}

func TestSolutionsNumberTheDepotsFirst(t *testing.T) {
	p := mustParse(t, depotsSample)
	s, err := ParseSolution("f", []byte("Route #1: 2 1 3\nRoute #2:\nRoute #3: 4"), p)
	wantSame(t, s.Tours, []vrp.Tour{{Routes: [][]int{{1}, {2}}, Reloads: []int{1}}, {Vehicle: 1, Routes: [][]int{{3}}}})
	wantSame(t, err, nil)
}

func TestCordeausLayout(t *testing.T) {
	p := mustParse(t, cordeauSample)
	wantSame(t, p.Fleet, []vrp.VehicleType{{Capacity: 50, Count: 2, DistanceCost: 1, MaxRoutes: 1}})
	wantSame(t, p.Nodes[1], vrp.Node{X: 3, Y: 4, Service: 10, Demand: 5, Windows: []vrp.Window{{Open: 20, Close: 40}, {Open: 100, Close: 140}}})
	wantSame(t, mustParse(t, edited(t, cordeauSample, "1 1 2 20", "1 1 1 2 20")), p)
	wantSame(t, mustParse(t, edited(t, cordeauSample, "40 100", "110 100")).Nodes[1].Windows, []vrp.Window{{Open: 20, Close: 140}})

	p = mustParse(t, cordeauDepots)
	wantSame(t, p.OtherDepots, []vrp.Node{{X: 9, Y: 9}})
	wantSame(t, p.Fleet[1], vrp.VehicleType{Capacity: 60, Count: 3, DistanceCost: 1, MaxRoutes: 1, Start: 1, End: 1})
	p = mustParse(t, "3 1 2 2\n0 50\n0 60\n0 0 0 0 0 0 0\n1 3 4 10 5 1 1 2\n2 6 8 10 7 1 2 2 1\n")
	wantSame(t, [][]int{p.Nodes[1].Vehicles, p.Nodes[2].Vehicles}, [][]int{{0}, nil})
}

// The distances are those that TSPLIB's definitions give for the first cities of burma14 and att48.
func TestTSPLIB(t *testing.T) {
	p := mustParse(t, salesmanSample)
	wantSame(t, []float64{p.Distance(0, 1), p.Distance(0, 2), p.Distance(1, 2)}, []float64{153, 510, 422})
	wantSame(t, p.Fleet[0].Count, 1)
	wantSame(t, mustParse(t, edited(t, salesmanSample, "GEO", "ATT", "16.47 96.10", "6734 1453", "16.47 94.44", "2233 10")).Distance(0, 1), 1495)
	wantSame(t, mustParse(t, edited(t, salesmanSample, "GEO", "CEIL_2D")).Distance(0, 1), 2)
	for text, want := range map[string][]vrp.Tour{
		"TYPE : TOUR\nTOUR_SECTION\n3\n1\n2\n-1\nEOF": {{Routes: [][]int{{1, 2}}}},
		"TOUR_SECTION\n1 3 4 2 -1":                    {{Routes: [][]int{{2}}}, {Routes: [][]int{{1}}}},
	} {
		s, err := ParseSolution("f", []byte(text), p)
		wantSame(t, s.Tours, want)
		wantSame(t, err, nil)
	}
	_, err := ParseSolution("f", []byte("TOUR_SECTION\n1 3"), p)
	wantError(t, err, "is the file cut off?")
}

func TestFaultsInTheExtensions(t *testing.T) {
	wantRefused(t, depotsSample, map[string][]string{
		"f:29: vehicle 1 is sent to node 3, which is not a depot": {"SECTION\n1 1\n", "SECTION\n1 3\n"},
		"f:36: no vehicle may serve node 3":                       {"1 3 4 5", "1 4 5"},
		"f:42: node 3 is a depot, or is in another group too":     {"2 4 5\nDEPOT", "2 3 5\nDEPOT"},
		"say which is where in a VEHICLES_DEPOT_SECTION":          {"VEHICLES_DEPOT_SECTION\n1 1\n2 2\n3 2\n", ""},
		"f:2: TYPE PDPTW is not supported: paired pickups":        {"MDVRP", "PDPTW"},
	})
	wantRefused(t, depotsYAML, map[string][]string{
		`f:10: the key "depot" is missing`:    {", depot: 2", ""},
		"f:10: there is no depot 3":           {"depot: 2", "depot: 3"},
		"f:10: other_capacities is missing":   {"other_capacities: [5], count: 2", "count: 2"},
		"f:13: there are 2 figures, but":      {"[2]", "[2, 1]"},
		"f:14: customer 3: the prize is 5, b": {"other_pickups: [1]", "prize: 5"},
	})
	wantRefused(t, cordeauSample, map[string][]string{
		"f:1: this line calls for 3 rows of nodes, and there are 2; is the file cut off?": {"2 6 8 10 5 1 1 1 30 90\n", ""},
		"f:4: node 1: the row ends with 2 numbers, for 2 windows":                         {" 100 140", ""},
		"f:5: node 2: the window 90 to 30 ends before it starts":                          {"30 90", "90 30"},
		"f:1: this is a periodic problem":                                                 {"4 2 2 1", "5 2 2 1"},
	})
}

func TestForeignLayoutsAreNotTakenForOurs(t *testing.T) {
	for text, want := range map[string]string{
		"2 2 9999.0 0.0 50.0 55.0\n4 20 5 1.0\n2 30 9 1.1\n0 0\n3 4 10\n": "f: the format is unknown",
		"25 200 1\n0 40 50 0 0 1236 0 0 0\n1 45 68 -10 912 967 90 11 0\n": "f:2: the row has the 9 columns of paired pickups and deliveries (Li and Lim)",
	} {
		_, err := Parse("f", []byte(text))
		wantError(t, err, want)
	}
}

func TestEveryFileOfSeveralWindowsReads(t *testing.T) {
	for _, path := range benchmarkFiles(t, "multi-window/*.txt") {
		if p, err := Read(path); err != nil || p.Customers() != 100 || !beyondVRPLIB[0].usedBy(p) {
			t.Errorf("%s: %v", path, err)
		}
	}
}

func TestAFormatNamesTheExtensionsThatItLacks(t *testing.T) {
	p := mustParse(t, edited(t, depotsYAML, "depot: 2}", "depot: 2, end: none}"))
	wantError(t, WriteVRPLIB(new(strings.Builder), p), "cannot express open routes")
	wantError(t, WriteSolomon(new(strings.Builder), p), "several depots, pickups, several kinds of load")
}

func FuzzCordeau(f *testing.F)    { fuzzInstances(f, cordeauSample, cordeauDepots) }
func FuzzExtensions(f *testing.F) { fuzzInstances(f, depotsSample, depotsYAML, salesmanSample) }
