package results

import (
	"bytes"
	"os"
	"path/filepath"
	"testing"
)

// fileFrom returns a database that SQLite alone has made.
func fileFrom(t *testing.T, script string) string {
	path := filepath.Join(t.TempDir(), "results.db")
	db := must(openSQLite(uri(path, ""), nil))
	must(db.Exec(script))
	check(db.Close())
	return path
}

func TestOtherFilesAreRefusedUntouched(t *testing.T) {
	holding := func(content string) string {
		path := filepath.Join(t.TempDir(), "notes.db")
		check(os.WriteFile(path, []byte(content), 0o600))
		return path
	}
	for path, want := range map[string]string{
		holding("instance,label\n"):       "not a vrplab database",
		holding("x"):                      "not a vrplab database",
		fileFrom(t, "CREATE TABLE a (b)"): "not a vrplab database",
		fileFrom(t, "PRAGMA journal_mode = WAL; PRAGMA application_id = 7"):         "not a vrplab database",
		fileFrom(t, "PRAGMA application_id = 1448235084; PRAGMA user_version = 99"): "newer vrplab (schema version 99",
	} {
		before := must(os.ReadFile(path))
		_, err := Open(path)
		wantError(t, err, want)
		_, err = OpenReadOnly(path)
		wantError(t, err, want)
		if !bytes.Equal(before, must(os.ReadFile(path))) || len(must(os.ReadDir(filepath.Dir(path)))) != 1 {
			t.Errorf("%s is touched", path)
		}
	}
	_, err := Open(t.TempDir())
	wantError(t, err, "is a folder")
}

func TestAWriterUpgradesAndAReaderLeavesTheFileAlone(t *testing.T) {
	path := filepath.Join(t.TempDir(), "results.db")
	s := must(Open(path))
	check(s.SetPlan(planOf("a", 1)))
	check(s.Close())
	before, released := must(os.ReadFile(path)), migrations
	t.Cleanup(func() { migrations = released })

	migrations = append(released[:len(released):len(released)], "CREATE TABLE later AS SELECT * FROM slots; this fails")
	_, err := Open(path)
	wantError(t, err, "syntax error")
	migrations[len(released)] = "CREATE TABLE later AS SELECT * FROM slots"
	equal(t, 1, count(path, "later"))
	if !bytes.Equal(before, must(os.ReadFile(path))) {
		t.Error("a failed migration or a reader changed the file")
	}

	check(must(Open(path)).Close())
	migrations = released
	_, err = Open(path)
	wantError(t, err, "newer vrplab")
}
