package experiments_test

import (
	"context"
	"fmt"
	"log"

	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/experiments"
)

func ExampleExpand() {
	spec, err := configs.ParseSpec("seeds.yaml", `
instances: {generate: {classes: [r1], customers: 25}}
algorithms:
  - use: insertion
    grid: {seed_rule: [deadline, farthest]}
replications: 2`)
	if err != nil {
		log.Fatal(err)
	}
	plan, err := experiments.Expand(context.Background(), spec, experiments.Sources{})
	if err != nil {
		log.Fatal(err)
	}
	for _, run := range plan.Runs {
		fmt.Println(run)
	}
	// Output:
	// insertion seed_rule=deadline on generated-r1-25-s1, replication 1
	// insertion seed_rule=farthest on generated-r1-25-s1, replication 1
	// insertion seed_rule=deadline on generated-r1-25-s1, replication 2
	// insertion seed_rule=farthest on generated-r1-25-s1, replication 2
}
