package standout

import (
	"fmt"
	"math"
	"testing"
)

// The best fitness of the six crossovers on c2_2_3, with EER first.
func Example() {
	for _, r := range Test([]float64{213070, 212736, 212572, 212318, 212261, 212078}, 0) {
		fmt.Printf("%.3f %6.3f %q\n", r.Relative, r.T, r.Mark)
	}
	// Output:
	// 1.005 -3.821 "b"
	// 1.003 -1.559 "e"
	// 1.002 -0.448 ""
	// 1.001  1.272 ""
	// 1.001  1.658 ""
	// 1.000  2.898 "c"
}

func TestCriticalValuesAreTheTabulatedOnes(t *testing.T) {
	got := [...]float64{critical(6, 0.975), critical(6, 0.99), critical(5, 0.975)}
	if want := [...]float64{2.571, 3.365, 2.776}; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestValuesThatDoNotVaryGetNoMark(t *testing.T) {
	for _, values := range [][]float64{{7}, {0.1, 0.1}, {0.1, 0.1, 0.1}} {
		for _, r := range Test(values, 0) {
			if r != (Result{Relative: 1}) {
				t.Errorf("%v: %+v", values, r)
			}
		}
	}
	if r := Test([]float64{0, 1}, -1)[1]; !math.IsNaN(r.Relative) {
		t.Errorf("1 relative to 0 is %v", r.Relative)
	}
}

func TestSixIdenticalAlgorithmsAreAlmostAlwaysMarked(t *testing.T) {
	if rate := falseAlarms(6, 50_000); rate < 0.998 || rate == 1 {
		t.Errorf("false alarms in %v of trials, want about 0.999", rate)
	}
}
