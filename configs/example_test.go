package configs_test

import (
	"fmt"
	"log"

	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/vrp/generate"
)

func ExampleProblem_Apply() {
	instance, err := generate.Instance(generate.Options{Class: "c1", Customers: 120, Seed: 1})
	if err != nil {
		log.Fatal(err)
	}
	p, err := configs.Problem{Preset: "thesis", MaxLateness: new(15.0)}.Apply(instance)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s: %d customers, %d vehicle types\n", p.Rule, p.Customers(), len(p.Fleet))
	// Output: thesis max_lateness=15: 100 customers, 3 vehicle types
}
