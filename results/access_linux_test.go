package results

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
)

// ordinaryFolder gives up root, to whom nothing is read-only, for the rest of a test.
func ordinaryFolder(t *testing.T) string {
	const nobody = 65534
	if os.Getuid() == 0 {
		check(syscall.Setresuid(nobody, nobody, 0))
		t.Cleanup(func() { check(syscall.Setresuid(0, 0, 0)) })
	}
	dir, err := os.MkdirTemp("", "results-")
	if err != nil {
		t.Skip("an ordinary user has no temporary folder:", err)
	}
	t.Cleanup(func() { check(os.Chmod(dir, 0o700)); check(os.RemoveAll(dir)) })
	return dir
}

func listing(dir string) (names string) {
	for _, entry := range must(os.ReadDir(dir)) {
		names += entry.Name() + " "
	}
	return names
}

func addExperiment(s *Store, name string) error {
	_, err := s.Import(Experiment{Name: name}, []Entry{{Slot: Slot{Instance: "A", Label: "x"}, Run: Run{Status: Done, Params: "{}"}}})
	return err
}

func experimentsIn(path string) []string {
	s := must(OpenReadOnly(path))
	defer func() { check(s.Close()) }()
	return must(s.Experiments())
}

func TestAReadOnlyFileGainsNoSideFiles(t *testing.T) {
	dir := ordinaryFolder(t)
	path := filepath.Join(dir, "r.db")
	s := must(Open(path))
	check(addExperiment(s, "first"))
	s.logging = false // The file keeps its log, as it does when a reader is the last to close it.
	check(s.Close())
	check(os.Chmod(path, 0o444))
	equal(t, []string{"first"}, experimentsIn(path))
	equal(t, "r.db ", listing(dir))

	check(os.Chmod(path, 0o644))
	check(os.WriteFile(path+"-shm", nil, 0o444))
	s = must(Open(path))
	check(addExperiment(s, "second"))
	check(s.Close())
	equal(t, "r.db ", listing(dir))
}

func TestACopyWithItsLogOpensInAReadOnlyFolder(t *testing.T) {
	dir := ordinaryFolder(t)
	s := must(Open(filepath.Join(dir, "r.db")))
	check(addExperiment(s, "only in the log"))
	copied := filepath.Join(dir, "copy.db")
	check(s.copyFiles(copied))
	check(s.Close())
	check(os.Chmod(dir, 0o555))
	equal(t, []string{"only in the log"}, experimentsIn(copied))
	equal(t, "copy.db copy.db-wal r.db ", listing(dir))
}

func TestASharedFileHasNoLog(t *testing.T) {
	dir := t.TempDir()
	s := must(Access{Shared: true}.Open(filepath.Join(dir, "r.db")))
	check(addExperiment(s, "first"))
	equal(t, "r.db ", listing(dir))
	check(s.Close())
}

// An interrupter cancels as soon as it is told anything.
type interrupter struct {
	strings.Builder
	cancel func()
}

func (i *interrupter) Write(text []byte) (int, error) {
	i.cancel()
	return i.Builder.Write(text)
}

func TestAWaitIsExplainedAndCanBeInterrupted(t *testing.T) {
	holder := newStore(t)
	ctx, cancel := context.WithCancel(t.Context())
	told := &interrupter{cancel: cancel}
	waiter := must(Access{Context: ctx, Notices: told}.Open(holder.path))
	held := must(holder.db.Begin())
	err := addExperiment(waiter, "late")
	check(held.Rollback())
	if err == nil || !strings.Contains(err.Error(), "interrupted while waiting") || !strings.Contains(told.String(), "waiting up to 10m0s for another program") {
		t.Errorf("told %q, and then %v", told.String(), err)
	}
	check(addExperiment(waiter, "late"))
	check(waiter.Close())
}
