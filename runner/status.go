package runner

import (
	"slices"
	"strings"
	"time"

	"github.com/vrplab/vrplab/results"
)

// A Tally counts a label's runs by how they stand.
type Tally struct {
	Label                 string
	Done, Failed, Missing int
	// Wall is the time that the stored runs took together.
	Wall time.Duration
}

// A Fault is a reason for which runs failed, with the first of them.
type Fault struct {
	Reason string
	Runs   int
	First  results.Entry
}

// A Status is how an experiment stands.
type Status struct {
	Experiment string
	Labels     []Tally
	Total      Tally
	// Faults has the commonest first.
	Faults []Fault
	// Builds holds each build that made a stored run.
	Builds []string
}

// StatusOf returns the status of an experiment, or of the latest if name is
// empty. It may be called during a run.
func StatusOf(store *results.Store, name string) (Status, error) {
	experiment, err := store.Experiment(name)
	if err != nil {
		return Status{}, err
	}
	entries, err := store.Entries(experiment.Name)
	if err != nil {
		return Status{}, err
	}
	status := Status{Experiment: experiment.Name, Labels: make([]Tally, len(experiment.Labels)), Faults: faults(entries)}
	tallies := map[string]*Tally{}
	for i, label := range experiment.Labels {
		status.Labels[i].Label, tallies[label.Name] = label.Name, &status.Labels[i]
	}
	for _, entry := range entries {
		status.Total.add(entry.Run)
		if tally := tallies[entry.Label]; tally != nil { // The plan may change between the two readings.
			tally.add(entry.Run)
		}
		if entry.Build != "" && !slices.Contains(status.Builds, entry.Build) {
			status.Builds = append(status.Builds, entry.Build)
		}
	}
	return status, nil
}

// Planned returns the number of runs.
func (t Tally) Planned() int { return t.Done + t.Failed + t.Missing }

func (t *Tally) add(run results.Run) {
	t.Wall += run.Wall
	switch run.Status {
	case results.Done:
		t.Done++
	case results.Missing:
		t.Missing++
	default:
		t.Failed++
	}
}

// faults groups failed runs by their label and the first line of their error.
func faults(entries []results.Entry) []Fault {
	var all []Fault
	places := map[[2]string]int{}
	for _, entry := range entries {
		if entry.Status == results.Done || entry.Status == results.Missing {
			continue
		}
		reason, _, _ := strings.Cut(entry.Error, "\n")
		key := [2]string{entry.Label, reason}
		if _, known := places[key]; !known {
			places[key] = len(all)
			all = append(all, Fault{Reason: reason, First: entry})
		}
		all[places[key]].Runs++
	}
	slices.SortStableFunc(all, func(a, b Fault) int { return b.Runs - a.Runs })
	return all
}
