// Package results keeps experiments and their runs in one SQLite file.
//
// A Run is stored once, under its identity. An experiment is a list of slots
// (instance, label, replication), each of which names a run, so that one run can
// serve several experiments, and a slot without a stored run is what remains to
// be done. The file also holds the specs and the problems: it alone is enough to
// check every result.
//
// Each method that writes is one transaction. Any number of goroutines and
// processes may share a file, and writers wait for one another. On a local disk, readers
// wait for nobody; on a network file system, they wait for a writer's transaction.
package results

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"
)

// ErrNotFound is wrapped by the error for an experiment, run, problem or model
// that the database does not hold.
var ErrNotFound = errors.New("not found")

// Access says how to open a database. The zero value suits a program that has no user to tell.
type Access struct {
	// Context ends a wait for another program's lock.
	Context context.Context
	// Notices is told what a long wait is for.
	Notices io.Writer
	// Shared says that other machines use the file. It is implied on a network file system.
	Shared bool
}

// A Store is an open database.
type Store struct {
	db     *sql.DB
	path   string
	access Access
	// lockFolder says that the file system has no locks, so that a folder beside the file stands for one.
	lockFolder bool
	// logging says that this store has switched the write-ahead log on.
	logging bool
	// readURI opens the same data a second time, read-only.
	readURI string
	// scratch, if set, is the folder of an upgraded copy, which Close removes.
	scratch string
	// part is nil unless this is a view from Only.
	part *part
}

// Open opens a database for reading and writing. It creates the file and its
// folder if need be, and upgrades an older schema. It leaves untouched, and
// refuses, a file of a newer version or of another program.
func Open(path string) (*Store, error) { return Access{}.Open(path) }

// OpenReadOnly opens an existing database, which may be in use or in a read-only
// folder. If there is none, the error wraps fs.ErrNotExist.
func OpenReadOnly(path string) (*Store, error) { return Access{}.OpenReadOnly(path) }

// Open is the package's Open, with this access.
func (a Access) Open(path string) (*Store, error) {
	return a.open(path, func(s *Store) error { return s.openWriter(path) })
}

// OpenReadOnly is the package's OpenReadOnly, with this access.
func (a Access) OpenReadOnly(path string) (*Store, error) { return a.open(path, (*Store).openReader) }

func (a Access) open(path string, open func(*Store) error) (*Store, error) {
	s := &Store{path: path, access: a}
	err := open(s)
	if faultOf(err) == faultNoLocks {
		if s.lockFolder = true; writable(filepath.Dir(path)) {
			err = s.leaveLogWithoutLocks()
		}
		if err == nil || faultOf(err) == faultNoLocks {
			err = open(s)
		}
	}
	if err != nil {
		return nil, s.abandon(err)
	}
	return s, nil
}

// Close releases the database.
func (s *Store) Close() error {
	var err error
	if s.logging { // At rest, the file suits any disk and any reader. If it is still in use, it keeps its log.
		_, _ = s.db.ExecContext(withoutWaiting(), "PRAGMA busy_timeout = 0; PRAGMA journal_mode = DELETE")
	}
	if s.db != nil {
		err = s.db.Close()
	}
	return s.explain(errors.Join(err, os.RemoveAll(s.scratch)))
}

func (s *Store) abandon(cause error) error {
	_ = s.Close() // The cause is the error worth reporting.
	return s.explain(cause)
}

func (s *Store) openWriter(path string) error {
	if err := screen(path); err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		return err
	}
	unblockSideFiles(path)
	// An exclusive transaction does all its waiting at its start.
	if err := s.connect(s.uri(path, "_txlock=exclusive&_foreign_keys=on&_synchronous=full")); err != nil {
		return err
	}
	s.readURI = s.uri(path, "mode=ro")
	if err := s.migrate(); err != nil {
		return err
	}
	// The log is indexed in shared memory, which two machines do not have.
	if s.access.Shared || s.lockFolder || !isLocal(filepath.Dir(path)) {
		_, err := s.db.Exec("PRAGMA journal_mode = DELETE")
		return err
	}
	_, err := s.db.Exec("PRAGMA journal_mode = WAL")
	s.logging = err == nil
	return err
}

// connect replaces the store's one connection, for which goroutines queue. Its
// cache of 16 MiB holds the indexes of 100,000 runs.
func (s *Store) connect(uri string) (err error) {
	if s.db != nil {
		if err := s.db.Close(); err != nil {
			return err
		}
	}
	if s.db, err = openSQLite(fmt.Sprintf("%s&_mutex=no&_cache_size=-16384&_busy_timeout=%d", uri, attempt.Milliseconds()), s.wait); err != nil {
		return err
	}
	s.db.SetMaxOpenConns(1)
	return nil
}

// uri keeps a "?", "#" or "%" in a path from being read as anything else.
func uri(path, query string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	path = "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")
	return (&url.URL{Scheme: "file", Path: path, RawQuery: query}).String()
}

// uri adds the store's way of locking.
func (s *Store) uri(path, query string) string {
	if s.lockFolder {
		query += "&vfs=unix-dotfile"
	}
	return uri(path, query)
}
