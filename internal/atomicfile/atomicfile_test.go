package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"testing"
)

func TestAFailedWriteLeavesTheOldFileAndNoDraft(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new folder", "file")
	for _, outcome := range []error{nil, errors.New("disk full")} {
		err := Write(path, func(w io.Writer) error {
			fmt.Fprint(w, "written with ", outcome)
			return outcome
		})
		content, _ := os.ReadFile(path)
		entries, _ := os.ReadDir(filepath.Dir(path))
		if !errors.Is(err, outcome) || string(content) != "written with <nil>" || len(entries) != 1 {
			t.Errorf("got %v, %q and %d files", err, content, len(entries))
		}
	}
}
