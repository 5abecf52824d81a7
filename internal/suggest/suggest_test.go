package suggest

import "testing"

func TestUnknown(t *testing.T) {
	for name, want := range map[string]string{
		"pxm":      `unknown crossover "pxm"; did you mean "pmx"?`,
		"MX-ANGLE": `unknown crossover "MX-ANGLE"; did you mean "mx-angle"?`,
		"uniform":  `unknown crossover "uniform"; choose from cx, pmx, mx-angle`,
	} {
		if got := Unknown("crossover", name, []string{"cx", "pmx", "mx-angle"}).Error(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}
