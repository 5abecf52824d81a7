package results_test

import (
	"errors"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"github.com/vrplab/vrplab/results"
)

// Runs made elsewhere go in, and come out as any others do.
func Example() {
	dir, err := os.MkdirTemp("", "example")
	if err != nil {
		log.Fatal(err)
	}
	store, err := results.Open(filepath.Join(dir, "results.db"))
	if err != nil {
		log.Fatal(err)
	}
	_, importErr := store.Import(results.Experiment{Name: "trial"}, []results.Entry{{
		Slot: results.Slot{Instance: "square", Label: "by eye", Replication: 1},
		Run:  results.Run{Status: results.Done, Objective: 40},
	}})
	entries, listErr := store.Entries("trial")
	for _, e := range entries {
		fmt.Println(e.Instance, e.Label, e.Status, e.Objective)
	}
	if err := errors.Join(importErr, listErr, store.Close(), os.RemoveAll(dir)); err != nil {
		log.Fatal(err)
	}
	// Output: square by eye done 40
}
