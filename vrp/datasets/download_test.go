package datasets

import (
	"compress/gzip"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

const content = "an instance\n"

func init() { firstPause = time.Millisecond }

// serve returns a set of files on a loopback server, and its count of requests.
func serve(t *testing.T, paths ...string) (Set, *atomic.Int32) {
	requests := new(atomic.Int32)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		count := requests.Add(1)
		switch r.URL.Path {
		case "/flaky":
			if count == 1 {
				w.WriteHeader(http.StatusServiceUnavailable)
			}
			fmt.Fprint(w, content)
		case "/seconds", "/date", "/tomorrow":
			if count == 1 {
				now := time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC) // The server's clock need not be ours.
				w.Header().Set("Date", now.Format(http.TimeFormat))
				w.Header().Set("Retry-After", map[string]string{"/seconds": "1", "/date": now.Add(time.Second).Format(http.TimeFormat), "/tomorrow": "86400"}[r.URL.Path])
				w.WriteHeader(http.StatusTooManyRequests)
			}
			fmt.Fprint(w, content)
		case "/silent":
			<-r.Context().Done()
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

func TestGetFetchesOnlyWhatIsMissing(t *testing.T) {
	set, requests := serve(t, "plain", "packed.gz")
	dir := t.TempDir()
	for _, want := range []int{2, 0} {
		if fetched, err := set.Get(t.Context(), dir, io.Discard); fetched != want || err != nil {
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
		_, err := set.Get(t.Context(), dir, io.Discard)
		left, _ := os.ReadDir(filepath.Join(dir, "set"))
		if err == nil || !strings.Contains(err.Error(), want) || !strings.HasSuffix(err.Error(), "Missing: "+path) || len(left) > 0 {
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
	fetched, err := set.Get(t.Context(), dir, io.Discard)
	if kept, _ := os.ReadFile(path); fetched != 1 || err == nil || !strings.HasSuffix(err.Error(), ": plain") || string(kept) != "my edit" {
		t.Errorf("fetched %d, %v; the file holds %q", fetched, err, kept)
	}
}

func TestOnlyAPassingFaultIsTriedAgain(t *testing.T) {
	for path, want := range map[string]int32{"flaky": 2, "gone": 1} {
		set, requests := serve(t, path)
		if _, err := set.Get(t.Context(), t.TempDir(), io.Discard); (err == nil) != (path == "flaky") || requests.Load() != want {
			t.Errorf("%s: %v after %d requests; want %d", path, err, requests.Load(), want)
		}
	}
}

func TestASilentServerTimesOut(t *testing.T) {
	defer func(usual time.Duration) { timePerAttempt = usual }(timePerAttempt)
	timePerAttempt = 10 * time.Millisecond
	set, _ := serve(t, "silent")
	if _, err := set.Get(t.Context(), t.TempDir(), io.Discard); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v", err)
	}
}

func TestGetTellsItsProgress(t *testing.T) {
	set, _ := serve(t, slices.Repeat([]string{"plain"}, 45)...)
	for i := range set.Files {
		set.Files[i].Name += strconv.Itoa(i)
	}
	var progress strings.Builder
	dir := t.TempDir()
	_, err := set.Get(t.Context(), dir, &progress)
	if want := "Downloading 45 files of set into " + filepath.Join(dir, "set") + "…\n  20 of 45\n  40 of 45\n"; err != nil || progress.String() != want {
		t.Errorf("got %q, %v", &progress, err)
	}
}

func TestRetryAfterIsObeyed(t *testing.T) {
	for _, path := range []string{"seconds", "date"} {
		set, requests := serve(t, path)
		began := time.Now()
		if _, err := set.Get(t.Context(), t.TempDir(), io.Discard); err != nil || requests.Load() != 2 || time.Since(began) < time.Second {
			t.Errorf("%s: %d requests in %v: %v", path, requests.Load(), time.Since(began), err)
		}
	}
	set, requests := serve(t, "tomorrow")
	if _, err := set.Get(t.Context(), t.TempDir(), io.Discard); err == nil || !strings.Contains(err.Error(), "a pause of 24h") || requests.Load() != 1 {
		t.Errorf("%d requests: %v", requests.Load(), err)
	}
}
