package datasets

import (
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
)

const content = "an instance\n"

// serve returns a set of files on a loopback server, and its count of requests.
func serve(t *testing.T, paths ...string) (Set, *atomic.Int32) {
	requests := new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		switch r.URL.Path {
		case "/plain":
			fmt.Fprint(w, content)
		case "/packed.gz":
			packer := gzip.NewWriter(w)
			fmt.Fprint(packer, content)
			_ = packer.Close()
		case "/altered":
			fmt.Fprint(w, "something else")
		case "/cut":
			w.Header().Set("Content-Length", "100")
			fmt.Fprint(w, content[:4])
		default:
			http.NotFound(w, r)
		}
	}))
	t.Cleanup(server.Close)
	set := Set{Name: "set"}
	for _, path := range paths {
		set.Files = append(set.Files, File{strings.TrimSuffix(path, ".gz"), server.URL + "/" + path, fmt.Sprintf("%x", sha256.Sum256([]byte(content)))})
	}
	return set, requests
}

func TestDownloadFetchesOnlyWhatIsMissing(t *testing.T) {
	set, requests := serve(t, "plain", "packed.gz")
	dir := t.TempDir()
	for _, want := range []int{2, 0} {
		if fetched, err := set.Download(t.Context(), dir); fetched != want || err != nil {
			t.Fatalf("fetched %d, %v; want %d", fetched, err, want)
		}
	}
	unpacked, _ := os.ReadFile(filepath.Join(dir, "set", "packed"))
	if string(unpacked) != content || requests.Load() != 2 || set.Present(dir) != 2 {
		t.Errorf("got %q after %d requests, with %d files present", unpacked, requests.Load(), set.Present(dir))
	}
}

func TestAFailedDownloadLeavesNothing(t *testing.T) {
	for path, want := range map[string]string{"altered": "SHA-256", "cut": "unexpected EOF", "gone": "404"} {
		set, _ := serve(t, path)
		dir := t.TempDir()
		_, err := set.Download(t.Context(), dir)
		left, _ := os.ReadDir(filepath.Join(dir, "set"))
		if err == nil || !strings.Contains(err.Error(), want) || len(left) > 0 {
			t.Errorf("%s: got %v, and %v was left; want an error with %q", path, err, left, want)
		}
	}
}

func TestAnEditedFileIsKept(t *testing.T) {
	set, _ := serve(t, "plain", "packed.gz")
	dir := t.TempDir()
	path := filepath.Join(dir, "set", "plain")
	_ = os.Mkdir(filepath.Dir(path), 0o700)
	_ = os.WriteFile(path, []byte("my edit"), 0o600)
	fetched, err := set.Download(t.Context(), dir)
	if kept, _ := os.ReadFile(path); fetched != 1 || err == nil || !strings.HasSuffix(err.Error(), ": plain") || string(kept) != "my edit" {
		t.Errorf("fetched %d, %v; the file holds %q", fetched, err, kept)
	}
}
