package experiments

import (
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/vrp/datasets"
)

// publish serves a set "tiny" of two instances, on loopback.
func publish(t *testing.T) (datasets.Catalog, *httptest.Server) {
	origin := t.TempDir()
	server := httptest.NewServer(http.FileServer(http.Dir(origin)))
	t.Cleanup(server.Close)
	set := datasets.Set{Name: "tiny"}
	for x, name := range []string{"A1.txt", "A2.txt"} {
		writeInstance(t, filepath.Join(origin, name), x+1)
		content, _ := os.ReadFile(filepath.Join(origin, name))
		set.Files = append(set.Files, datasets.File{Name: name, URL: server.URL + "/" + name, SHA256: fmt.Sprintf("%x", sha256.Sum256(content))})
	}
	return datasets.Catalog{set}, server
}

func TestAKnownSetIsFetched(t *testing.T) {
	catalog, server := publish(t)
	data := t.TempDir()
	// outcome returns all that a user would be told.
	outcome := func(pattern string, downloads bool) string {
		var said strings.Builder
		sources := Sources{Data: data, Catalog: catalog, Downloads: map[bool]io.Writer{true: &said}[downloads]}
		spec := &configs.Spec{Name: "s", Instances: []configs.InstanceSet{{Files: []string{pattern}}}, Algorithms: []configs.Algorithm{{Use: "toy"}}}
		plan, err := Expand(t.Context(), spec, sources)
		if err != nil {
			return said.String() + err.Error()
		}
		return fmt.Sprint(said.String(), instanceNames(plan), plan.Warnings)
	}
	expect := func(got, want string) {
		t.Helper()
		if !strings.Contains(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	expect(outcome("tiny/a*", false), `"vrplab data get tiny" fetches it`)
	expect(outcome("tiny/b*", true), "no instance file matches")
	first := outcome("Tiny/a1", true)
	expect(first, "Downloading 2 files of tiny into "+filepath.Join(data, "tiny"))
	expect(first, "[a1] []")
	equal(t, "the second", outcome("tiny", true), "[a1 a2] []")
	equal(t, "a bare name", outcome("a2", true), "[a2] []")

	server.Close()
	if err := os.Remove(filepath.Join(data, "tiny", "A2.txt")); err != nil {
		t.Fatal(err)
	}
	expect(outcome("tiny/*", true), "finds 1 of the 2 such instances")
	expect(outcome("tiny/a2.txt", true), "Without a network, copy the set's files into "+filepath.Join(data, "tiny"))
}

func TestAnUnreadableSolutionIsOnlyAWarning(t *testing.T) {
	dir := t.TempDir()
	writeInstance(t, filepath.Join(dir, "a.txt"), 1)
	writeFile(t, filepath.Join(dir, "a.sol"), "Route #1: one")
	if warnings := expandIn(t, dir, "algorithms: toy\ninstances: a.txt", "").Warnings; len(warnings) != 1 || !strings.Contains(warnings[0], "a.sol:1") {
		t.Errorf("warnings: %q", warnings)
	}
}
