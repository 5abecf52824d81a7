package datasets

import (
	"compress/gzip"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/vrplab/vrplab/internal/atomicfile"
	"github.com/vrplab/vrplab/internal/plural"
	"github.com/vrplab/vrplab/internal/textfile"
)

const (
	connections = 4
	attempts    = 4
)

// These are variables so that a test need not wait for them.
var (
	timePerAttempt = time.Minute
	firstPause     = time.Second // before an attempt is repeated; then it triples
)

// Get downloads the set's missing files into its folder under dataDir, tells
// progress how it goes, and returns how many there were. A file appears only once
// it is whole and its checksum holds, so calling again resumes. A file that is
// there with other content may be the user's work: it is kept, and named in the error.
func (s Set) Get(ctx context.Context, dataDir string, progress io.Writer) (fetched int, err error) {
	dir := filepath.Join(dataDir, s.Name)
	missing, changed := survey(s.Files, dir)
	if len(missing) > 0 {
		fmt.Fprintf(progress, "Downloading %s of %s into %s…\n", plural.Of(len(missing), "file"), s.Name, dir)
	}
	if err := fetchAll(ctx, missing, dir, progress); err != nil {
		missing, _ = survey(missing, dir)
		return 0, fmt.Errorf("%w\nWithout a network, copy the set's files into %s, or name the folder that holds %s with --data. Missing: %s",
			err, dir, s.Name, names(missing))
	}
	if changed != nil {
		return len(missing), fmt.Errorf("%s: these files are unreadable or differ from the catalog, and were kept; "+
			"delete them to download them again: %s", dir, names(changed))
	}
	return len(missing), nil
}

func survey(files []File, dir string) (missing, changed []File) {
	for _, file := range files {
		if err := file.verify(filepath.Join(dir, file.Name)); errors.Is(err, fs.ErrNotExist) {
			missing = append(missing, file)
		} else if err != nil {
			changed = append(changed, file)
		}
	}
	return missing, changed
}

func names(files []File) string {
	const most = 6
	var listed []string
	for _, file := range files[:min(most, len(files))] {
		listed = append(listed, file.Name)
	}
	if len(files) > most {
		listed = append(listed, fmt.Sprintf("and %d more", len(files)-most))
	}
	return strings.Join(listed, ", ")
}

func fetchAll(ctx context.Context, files []File, dir string, progress io.Writer) error {
	const filesPerLine = 20
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(connections)
	done, gate := 0, &gate{progress: progress}
	for _, file := range files {
		group.Go(func() error {
			if err := file.fetch(ctx, gate, filepath.Join(dir, file.Name)); err != nil {
				return fmt.Errorf("downloading %s: %w", file.Name, err)
			}
			gate.Lock()
			defer gate.Unlock()
			if done++; done%filesPerLine == 0 {
				fmt.Fprintf(progress, "  %d of %d\n", done, len(files))
			}
			return nil
		})
	}
	return group.Wait()
}

func (f File) verify(path string) error {
	content, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }()
	return f.copyChecked(io.Discard, content)
}

// A refusal is an answer that asking again would not change.
type refusal struct{ error }

func (f File) fetch(ctx context.Context, gate *gate, path string) error {
	for attempt, pause := 1, firstPause; gate.pass(ctx) == nil; attempt, pause = attempt+1, 3*pause {
		err := atomicfile.Write(path, func(w io.Writer) error { return f.get(ctx, w) })
		if err == nil || attempt == attempts || errors.As(err, new(refusal)) || errors.As(err, new(*fs.PathError)) {
			return err
		}
		asked, _ := errors.AsType[postponement](err)
		gate.closeFor(max(pause, asked.pause), err)
	}
	return ctx.Err()
}

func (f File) get(ctx context.Context, w io.Writer) error {
	ctx, cancel := context.WithTimeout(ctx, timePerAttempt)
	defer cancel()
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, f.URL, nil)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	if status := response.StatusCode; status != http.StatusOK {
		err := fmt.Errorf("%s answers %s", f.URL, response.Status)
		switch pause := retryAfter(response.Header); {
		case pause > longestPause:
			return refusal{fmt.Errorf("%w, and asks for a pause of %v; try again then", err, pause.Round(time.Second))}
		case pause == 0 && status < http.StatusInternalServerError && status != http.StatusTooManyRequests && status != http.StatusRequestTimeout:
			return refusal{err}
		default:
			return postponement{err, pause}
		}
	}
	var content io.Reader = response.Body
	if strings.HasSuffix(f.URL, ".gz") && !response.Uncompressed {
		if content, err = gzip.NewReader(content); err != nil {
			return err
		}
	}
	return f.copyChecked(w, content)
}

func (f File) copyChecked(w io.Writer, content io.Reader) error {
	hash := sha256.New()
	if _, err := io.Copy(io.MultiWriter(w, hash), io.LimitReader(content, textfile.MaxSize)); err != nil {
		return err
	}
	if sum := hex.EncodeToString(hash.Sum(nil)); sum != f.SHA256 {
		return refusal{fmt.Errorf("its SHA-256 is %s, but the catalog has %s", sum, f.SHA256)}
	}
	return nil
}
