package results

import (
	"database/sql"
	_ "embed" // for the migrations
	"errors"
	"fmt"
	"os"
)

// applicationID marks a file as ours. It spells "VRPL".
const applicationID = 0x5652504c

//go:embed migrations/001.sql
var version1 string

//go:embed migrations/002.sql
var version2 string

// migrations[v] takes a database from schema version v to v+1. A released
// migration never changes: a new schema is a new element.
var migrations = []string{version1, version2}

type refusal struct{ error }

// schemaVersion returns 0 for an empty database, and a refusal for one that this
// build must not touch.
func schemaVersion(q querier) (int, error) {
	var id, version, objects int
	err := q.QueryRow(`SELECT application_id, user_version, (SELECT count(*) FROM sqlite_schema)
		FROM pragma_application_id, pragma_user_version`).Scan(&id, &version, &objects)
	switch {
	case err != nil:
		return 0, err
	case id == 0 && version == 0 && objects == 0:
		return 0, nil
	case id != applicationID || version < 1:
		return 0, refusal{errForeign}
	case version > len(migrations):
		return 0, refusal{fmt.Errorf("written by a newer vrplab (schema version %d; this one knows up to %d), so it is left as it is; upgrade vrplab",
			version, len(migrations))}
	}
	return version, nil
}

// screen refuses a foreign or newer file before an ordinary connection can
// recover or checkpoint it. It takes no lock, so another writer may make it
// fail; such a file passes, and is checked again once it is properly open.
func screen(path string) error {
	db, err := openSQLite(uri(path, "mode=ro&immutable=1"), nil)
	if err != nil {
		return err
	}
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		return errors.Join(errors.New("is a folder; --db takes the name of a file"), db.Close())
	} else if err == nil && info.Size() == 1 { // SQLite takes one byte for an empty database.
		return errors.Join(errForeign, db.Close())
	}
	if _, err := schemaVersion(db); errors.As(err, new(refusal)) || faultOf(err) == faultForeign {
		return errors.Join(err, db.Close())
	}
	return db.Close()
}

func (s *Store) migrate() error {
	if version, err := schemaVersion(s.db); err != nil || version == len(migrations) {
		return err
	}
	return transact(s.db, func(tx *sql.Tx) error {
		version, err := schemaVersion(tx) // Another process may have come first.
		if err != nil {
			return err
		}
		for _, migration := range migrations[version:] {
			if _, err := tx.Exec(migration); err != nil {
				return err
			}
		}
		_, err = tx.Exec(fmt.Sprintf("PRAGMA application_id = %d; PRAGMA user_version = %d", applicationID, len(migrations)))
		return err
	})
}
