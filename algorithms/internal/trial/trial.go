// Package trial runs a registered algorithm for a test.
package trial

import (
	"strings"
	"testing"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/vrp"
)

// Resolve looks up an algorithm, and resolves settings of the form "name=value".
func Resolve(name string, settings ...string) (algorithms.Algorithm, algorithms.Values, error) {
	algorithm, err := algorithms.Lookup(name)
	if err != nil {
		return algorithm, nil, err
	}
	parsed := make([]algorithms.Setting, len(settings))
	for i, setting := range settings {
		parsed[i].Name, parsed[i].Text, _ = strings.Cut(setting, "=")
	}
	params, err := algorithm.Resolve(parsed...)
	return algorithm, params, err
}

// Execute carries out a task with the given settings as its parameters.
func Execute(t testing.TB, name string, task algorithms.Task, settings ...string) (algorithms.Result, error) {
	t.Helper()
	algorithm, params, err := Resolve(name, settings...)
	if err != nil {
		t.Fatal(err)
	}
	task.Params = params
	return algorithm.Execute(t.Context(), task)
}

// Run solves a problem with no budget, and fails the test if the run fails.
func Run(t testing.TB, name string, p *vrp.Problem, settings ...string) algorithms.Result {
	t.Helper()
	result, err := Execute(t, name, algorithms.Task{Problem: p, Seed: 1}, settings...)
	if err != nil {
		t.Fatalf("%s %v on %s: %v", name, settings, p.Name, err)
	}
	return result
}
