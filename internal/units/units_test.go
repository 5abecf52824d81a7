package units

import (
	"math"
	"testing"
)

func TestParseRate(t *testing.T) {
	for text, want := range map[string]float64{"t": 1000, "Hours": 60, "€/km": 1, "cents per 100 km": 1e-4, "k€": 1000, "in kg": 1, "m³": 1, "EUR/h": 1.0 / 60} {
		unit, divisor, ok := ParseRate(text)
		if divisor.Size == 0 {
			divisor.Size = 1
		}
		if got := unit.Size / divisor.Size; !ok || math.Abs(got/want-1) > 1e-12 {
			t.Errorf("%s is %v, %v; want %v", text, got, ok, want)
		}
	}
	for _, text := range []string{"ton", "gallons", "€/furlong", "0 kg"} { // A ton is one of three.
		if _, _, ok := ParseRate(text); ok {
			t.Errorf("%s is taken for a known unit", text)
		}
	}
}

func FuzzParseRate(f *testing.F) {
	f.Add("cost (thousand € per 100 km)")
	f.Fuzz(func(t *testing.T, heading string) {
		if unit, _, ok := ParseRate(Stated(heading)); ok && unit.Kind != "" && !(unit.Size > 0 && unit.Size < math.MaxFloat64) {
			t.Errorf("the unit is %+v", unit)
		}
	})
}
