package experiments

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"
)

func instanceNames(plan *Plan) []string {
	return each(plan.Instances, func(i *Instance) string { return strings.ToLower(i.Name) })
}

// writeInstance writes a Solomon file with two customers, the first of them at x.
func writeInstance(t *testing.T, path string, x int) {
	t.Helper()
	name := strings.TrimSuffix(filepath.Base(path), ".txt")
	writeFile(t, path, fmt.Sprintf("%s\nVEHICLE\nNUMBER CAPACITY\n2 10\nCUSTOMER\n0 0 0 0 0 500 0\n1 %d 0 1 0 400 1\n2 0 5 1 0 400 1\n", name, x))
}

func TestGlobs(t *testing.T) {
	data := t.TempDir()
	for x, name := range []string{"Set/C1_2_10.txt", "Set/C1_2_9.txt", "Set/R1_2_1.txt", "Set/deep/X.txt"} {
		writeInstance(t, filepath.Join(data, name), x+1)
	}
	for _, name := range []string{"other.sol", "README.md", ".DS_Store"} {
		writeFile(t, filepath.Join(data, "Set", name), "not an instance")
	}
	writeFile(t, filepath.Join(data, "Set", "solutions.json"), "[]")
	for files, want := range map[string][]string{
		"set/c1_2_9.TXT":                {"c1_2_9"},
		`set\c1_2_9.txt`:                {"c1_2_9"},
		"set/c1_2_9":                    {"c1_2_9"},
		"'SET/*'":                       {"c1_2_9", "c1_2_10", "r1_2_1"},
		"set":                           {"c1_2_9", "c1_2_10", "r1_2_1"},
		"'set/[!c]*.txt'":               {"r1_2_1"},
		"'s*/{r,c}1_2_?.txt'":           {"c1_2_9", "r1_2_1"},
		"'**/x.txt'":                    {"x"},
		"[set/r1_2_1.txt, 'set/*.txt']": {"r1_2_1", "c1_2_9", "c1_2_10"},
		data + "/set/r*":                {"r1_2_1"},
	} {
		equal(t, files, instanceNames(expandIn(t, t.TempDir(), "algorithms: toy\ninstances:\n  files: "+files, data)), want)
	}
}

func TestFilesBesideTheSpecComeFirst(t *testing.T) {
	dir, data := t.TempDir(), t.TempDir()
	writeInstance(t, filepath.Join(data, "a.txt"), 1)
	writeInstance(t, filepath.Join(dir, "a.txt"), 7)
	writeFile(t, filepath.Join(dir, "a.sol"), "Route #1: 1\nRoute #2: 2\nCost 1")
	plan := expandIn(t, dir, "algorithms: toy\ninstances: '*'", data)
	equal(t, "instances", instanceNames(plan), []string{"a"})
	equal(t, "the best known", plan.Instances[0].BestKnown, 2*7+2*5)

	writeInstance(t, filepath.Join(data, "moved", "b.txt"), 7)
	equal(t, "identities after a move", ids(expandIn(t, dir, "algorithms: toy\ninstances: moved", data).Runs), ids(plan.Runs))
}

func TestInstancesGetDistinctNames(t *testing.T) {
	dir := t.TempDir()
	writeInstance(t, filepath.Join(dir, "one", "a.txt"), 1)
	writeInstance(t, filepath.Join(dir, "two", "a.txt"), 2)
	for instances, want := range map[string][]string{
		"[one, two]":                                                       {"a set=one", "a set=two"},
		"[one, {files: one, customers: 1}]":                                {"a customers=2", "a customers=1"},
		"[one, {files: one, problem: sintef}]":                             {"a dimacs", "a sintef"},
		"[one, {files: one, budget: {seconds: 3}}]":                        {"a budget=none", "a seconds=3"},
		"one\nproblem: {grid: {max_lateness: [0, 15], preset: [rounded]}}": {"a max_lateness=0 preset=rounded", "a max_lateness=15 preset=rounded"},
	} {
		equal(t, instances, instanceNames(expandIn(t, dir, "algorithms: toy\ninstances: "+instances, "")), want)
	}
}
