package formats

import (
	"path/filepath"
	"testing"
)

func TestFind(t *testing.T) {
	dir := folderOf(t, map[string]string{
		"a/C101.txt": "", "a/C101.sol": "", "a/C201R0.5.vrp.gz": "", "b/C1_2_10.txt": "", "a/twin.txt": "", "b/twin.txt": "",
	})
	for name, want := range map[string]string{
		"c101": "a/C101.txt", "A/c101.TXT": "a/C101.txt", "c101.sol": "a/C101.sol", "c201r0.5": "a/C201R0.5.vrp.gz",
		"c1_210": "b/C1_2_10.txt", "b/twin": "b/twin.txt",
	} {
		if got, err := Find(dir, name); err != nil || got != filepath.Join(dir, want) {
			t.Errorf("%s: got %s, %v; want %s", name, got, err, want)
		}
	}
	for name, want := range map[string]string{"twin": "choose from a/twin.txt, b/twin.txt", "c102": `did you mean "C101"?`} {
		_, err := Find(dir, name)
		wantError(t, err, want)
	}
}
