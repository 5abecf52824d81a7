package runner_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	_ "github.com/vrplab/vrplab/algorithms/all"
	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/experiments"
	"github.com/vrplab/vrplab/results"
	"github.com/vrplab/vrplab/runner"
)

// A program can build a spec in memory, and run it. The second call finds nothing to do.
func Example() {
	ctx := context.Background()
	plan, err := experiments.Expand(ctx, &configs.Spec{
		Name:         "example",
		Instances:    []configs.InstanceSet{{Generate: &configs.Generate{Classes: []string{"r1", "c2"}, Customers: 20}}},
		Problem:      configs.ProblemGrid{Problem: configs.Problem{Preset: "thesis"}},
		Algorithms:   []configs.Algorithm{{Use: "ruin-recreate"}},
		Budget:       configs.Budget{Iterations: 100},
		Replications: 3,
	}, experiments.Sources{})
	if err != nil {
		log.Fatal(err)
	}
	dir, _ := os.MkdirTemp("", "example")
	defer func() { _ = os.RemoveAll(dir) }()
	store, err := results.Open(filepath.Join(dir, "results.db"))
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = store.Close() }()

	for range 2 {
		summary, err := runner.Run(ctx, store, plan, runner.Options{})
		fmt.Printf("%+v %v\n", summary, err)
	}
	// Output:
	// {Reused:0 Done:6 Failed:0 Left:0} <nil>
	// {Reused:6 Done:0 Failed:0 Left:0} <nil>
}
