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
	"github.com/vrplab/vrplab/internal/textfile"
)

const (
	connections = 4
	timePerFile = 2 * time.Minute
)

// Download fetches the set's missing files into its folder under dataDir, and
// returns how many there were. A file appears only once it is whole and its
// checksum holds, so calling again resumes. A file that is there with other
// content may be the user's work: it is kept, and named in the error.
func (s Set) Download(ctx context.Context, dataDir string) (fetched int, err error) {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(connections)
	var changed []string
	for _, file := range s.Files {
		path := filepath.Join(dataDir, s.Name, file.Name)
		switch err := file.verify(path); {
		case errors.Is(err, fs.ErrNotExist):
			fetched++
			group.Go(func() error { return file.fetch(ctx, path) })
		case err != nil:
			changed = append(changed, file.Name)
		}
	}
	if err := group.Wait(); err != nil {
		return 0, err
	}
	if changed != nil {
		return fetched, fmt.Errorf("%s: these files are unreadable or differ from the catalog, and were kept; delete them to download them again: %s",
			filepath.Join(dataDir, s.Name), strings.Join(changed, ", "))
	}
	return fetched, nil
}

func (f File) verify(path string) error {
	content, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }()
	return f.copyChecked(io.Discard, content)
}

func (f File) fetch(ctx context.Context, path string) error {
	ctx, cancel := context.WithTimeout(ctx, timePerFile)
	defer cancel()
	if err := atomicfile.Write(path, func(w io.Writer) error { return f.get(ctx, w) }); err != nil {
		return fmt.Errorf("downloading %s: %w", f.Name, err)
	}
	return nil
}

func (f File) get(ctx context.Context, w io.Writer) error {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, f.URL, nil)
	if err != nil {
		return err
	}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		return err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return fmt.Errorf("%s answers %s", f.URL, response.Status)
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
		return fmt.Errorf("its SHA-256 is %s, but the catalog has %s", sum, f.SHA256)
	}
	return nil
}
