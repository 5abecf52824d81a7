package selector_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vrplab/vrplab/analysis/selector"
)

func ExampleTrain() {
	// Tabu search wins where the windows are narrow, and loses where they are wide.
	d := selector.Dataset{Features: []string{"window_mean"}, Strategies: []selector.Strategy{{Label: "tabu"}, {Label: "genetic"}}}
	for i := range 30 {
		in := selector.Instance{Geography: i, Features: []float64{float64(i) / 30}, Relative: []float64{1, 1.05}}
		if i >= 15 {
			in.Relative = []float64{1.05, 1}
		}
		d.Instances = append(d.Instances, in)
	}
	model, err := selector.Train(context.Background(), d, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(model.Recommend([]float64{0.1}).Strategy.Label, model.Recommend([]float64{0.9}).Strategy.Label)
	// Output: tabu genetic
}
