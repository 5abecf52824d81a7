package formats

import "testing"

const timeDependentSample = `{
	"instance_name": "R199_2",
	"capacity": 50, "vehicle_count": 2, "start_depot": 0, "end_depot": 3,
	"demands": [0, 10, 20, 0],
	"service_times": [0, 5, 5, 0],
	"time_windows": [[0, 200], [50, 80], [0, 150], [0, 200]],
	"distances": [[0, 10, 20, 0], [10, 0, 15, 11], [20, 15, 0, 22], [0, 10, 20, 0]],
	"clusters": [[0, 1.0, 0, 0], [0, 0, 1, 1], [1, 0, 0, 0], [0, 0, 0, 0]],
	"cluster_speeds": [[1, 0.5], [2, 1]],
	"speed_zones": [[0, 100], [100, 200]],
	"digraph": {"arcs": [[0, 1, 1, 0], [0, 0, 1, 1], [0, 1, 0, 1], [0, 0, 0, 0]]}
}
`

func TestLegsHomeAreThoseToTheLastNode(t *testing.T) {
	p := mustParse(t, timeDependentSample)
	wantSame(t, []string{p.Name, p.Class, p.Rule}, []string{"R199_2", "r1", "duration"})
	wantSame(t, p.Network.Distances, [][]float64{{0, 10, 20}, {11, 0, 15}, {22, 15, 0}})
	wantSame(t, p.Network.RoadClasses, [][]int{{0, 1, 0}, {1, 0, 1}, {0, 0, 0}})
	wantSame(t, p.Network.PeriodEnds, []float64{100})
}

func TestFaultyTimeDependentFiles(t *testing.T) {
	wantRefused(t, timeDependentSample, map[string][]string{
		"f:11: the JSON stops short; is the file cut off?":   {"]]}\n}\n", ""},
		"f:4: invalid character 'N'":                         {"10, 20, 0]", "NaN, 20, 0]"},
		"f:4: demands holds a null":                          {"10, 20, 0]", "null, 20, 0]"},
		"f:4: demands: this string is out of place":          {"10, 20, 0]", `"ten", 20, 0]`},
		`f:3: the key "capacity" is repeated`:                {`"vehicle_count"`, `"capacity"`},
		`f:3: unknown key "profits"`:                         {`"vehicle_count"`, `"profits"`},
		"f:5: service_times: expected a time each":           {"[0, 5, 5, 0]", "[0, 5]"},
		"f:6: time_windows: node 1: the window 90 to 80":     {"[50, 80]", "[90, 80]"},
		"f:10: speed_zones: zone 1 starts at 120":            {"[100, 200]", "[120, 200]"},
		"f:11: digraph: there is no arc from 1 to 2":         {"[0, 0, 1, 1], [0, 1, 0, 1]", "[0, 0, 0, 1], [0, 1, 0, 1]"},
		`f: the key "capacity" of a time-dependent instance`: {`"capacity": 50,`, ""},
	})
}
