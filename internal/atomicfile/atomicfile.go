// Package atomicfile writes a file whole or not at all.
package atomicfile

import (
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"sync"
	"time"
)

const draftPrefix = ".draft-"

// Write creates path's folder, has write fill a draft there, and gives the draft
// its name only if all went well. A file that is already at path survives a failure.
// Where the system allows, the draft has no name until it is whole, so a kill leaves nothing.
func Write(path string, write func(io.Writer) error) error {
	dir := filepath.Dir(path)
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	if _, done := swept.LoadOrStore(dir, true); !done {
		sweep(dir)
	}
	name := filepath.Join(dir, draftPrefix+rand.Text())
	draft, christen, err := createNameless(dir)
	if err != nil {
		christen = func(string) error { return nil }
		if draft, err = os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666); err != nil {
			return err
		}
	}
	if err = write(draft); err == nil {
		err = christen(name)
	}
	if err = errors.Join(err, draft.Close()); err == nil {
		err = os.Rename(name, path)
	}
	if err != nil {
		_ = os.Remove(name) // The first error is the one to report.
	}
	return err
}

// swept holds the folders that this process has cleared of old drafts.
var swept sync.Map

// sweep removes the drafts that nobody has written to for a good while. It is only tidying,
// so it reports no failure.
func sweep(dir string) {
	const abandoned = 10 * time.Minute
	names, _ := fs.Glob(os.DirFS(dir), draftPrefix+"*")
	for _, name := range names {
		if info, err := os.Lstat(filepath.Join(dir, name)); err == nil && info.Mode().IsRegular() && time.Since(info.ModTime()) > abandoned {
			_ = os.Remove(filepath.Join(dir, name))
		}
	}
}
