package formats_test

import (
	"log"
	"os"

	"github.com/vrplab/vrplab/vrp/formats"
)

func Example() {
	p, err := formats.Read("../../examples/instances/bakery.yaml")
	if err != nil {
		log.Fatal(err)
	}
	s, err := formats.ParseSolution("mine.sol", []byte("Route #1: 1 5 0 6\nRoute #2: 2 4"), p)
	if err != nil {
		log.Fatal(err)
	}
	if err := formats.WriteTours(os.Stdout, p, s); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Output for the data set: bakery
	//
	// Tour: 1, v-type: 1, v-cap: 30
	// 1-5
	// 6
	// Tour: 2, v-type: 2, v-cap: 80
	// 2-4
	// Orphans: 3
}
