package all

import (
	"path"
	"testing"

	"github.com/vrplab/vrplab/algorithms/internal/trial"
	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/vrp/generate"
)

// BenchmarkThesis times whole runs at the thesis's size: 100 customers, and 200
// generations of 100 or 100 rounds. The target for genetic is under 2 CPU seconds.
func BenchmarkThesis(b *testing.B) {
	for _, class := range generate.Classes() {
		p, err := generate.Instance(generate.Options{Class: class, Customers: 100, Seed: 1})
		if err == nil {
			p, err = configs.Problem{Preset: "thesis"}.Apply(p)
		}
		if err != nil {
			b.Fatal(err)
		}
		for _, run := range [][]string{{"insertion"}, {"tabu"}, {"genetic", "crossover=pmx"}, {"genetic", "crossover=eer"}} {
			b.Run(path.Join(path.Join(run...), class), func(b *testing.B) {
				var seconds float64
				for b.Loop() {
					seconds += trial.Run(b, run[0], p, run[1:]...).CPU.Seconds()
				}
				b.ReportMetric(seconds/float64(b.N), "cpu-s/op")
			})
		}
	}
}
