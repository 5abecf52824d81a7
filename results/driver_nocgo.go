//go:build !cgo

package results

import (
	"database/sql"
	"errors"
)

func openSQLite(string, waiter) (*sql.DB, error) {
	return nil, errors.New("this vrplab was built without cgo, which SQLite needs; install a C compiler, and build again with CGO_ENABLED=1")
}

func faultOf(error) fault { return faultOther }
