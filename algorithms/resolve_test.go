package algorithms

import (
	"encoding/json"
	"testing"
)

var sample = Algorithm{Name: "sample", Params: func() []Param {
	bias := Float("bias", 0.5, 0, 1, "")
	bias.Applies = func(v Values) bool { return v.Text("rule") == "biased" }
	return []Param{
		Int("size", 10, 1, 5000, ""), Bool("quick", true, ""), Choice("rule", "plain", []string{"plain", "biased"}, ""),
		List("moves", []string{"shift"}, []string{"shift", "swap"}, ""), bias,
	}
}}

func TestResolveGivesCanonicalJSON(t *testing.T) {
	for want, settings := range map[string][]Setting{
		`{"moves":["shift"],"quick":true,"rule":"plain","size":10}`: {{Name: "size", Text: "010"}, {Name: "bias", Text: "1"}},
		`{"bias":0,"moves":["swap","shift"],"quick":false,"rule":"biased","size":1000}`: {
			{Name: "size", Text: "1e3"}, {Name: "quick", Text: "no"}, {Name: "rule", Text: "Biased"},
			{Name: "moves", Text: "swap, shift"}, {Name: "bias", Text: "-0"},
		},
	} {
		for range 2 { // The second pass reads the first one's JSON back.
			values, err := sample.Resolve(settings...)
			got, _ := json.Marshal(values)
			if err != nil || string(got) != want {
				t.Fatalf("got %s, %v; want %s", got, err, want)
			}
			if settings, err = ParseSettings(got); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func TestResolveRefuses(t *testing.T) {
	for want, s := range map[string]Setting{
		`unknown sample parameter "szie"; did you mean "size"?`:                 {Name: "szie", Text: "1"},
		`size is 0; it must be from 1 to 5000`:                                  {Name: "size", Text: "0"},
		`size is 1.5; it must be a whole number`:                                {Name: "size", Text: "1.5"},
		`bias is "NaN"; it must be a number`:                                    {Name: "bias", Text: "NaN"},
		`unknown rule "plane"; did you mean "plain"?`:                           {Name: "rule", Text: "plane"},
		`size takes one value, not a list; to try several, put them under grid`: {Name: "size", List: []string{"1"}},
	} {
		if _, err := sample.Resolve(s); err == nil || err.Error() != want {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
