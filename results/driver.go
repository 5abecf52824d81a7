//go:build cgo

package results

import (
	"context"
	"database/sql"
	"database/sql/driver"
	"errors"

	"github.com/mattn/go-sqlite3"
)

var sqlite = &sqlite3.SQLiteDriver{ConnectHook: func(conn *sqlite3.SQLiteConn) error {
	return conn.RegisterFunc("seal", sealOf, true)
}}

// openSQLite leaves the waiting for a lock to a waiter, if there is one, since SQLite's own
// cannot be interrupted.
func openSQLite(uri string, wait waiter) (*sql.DB, error) {
	if wait == nil {
		wait = func(_ context.Context, call func() error) error { return call() }
	}
	return sql.OpenDB(connector{uri, wait}), nil
}

func retry[T any](ctx context.Context, wait waiter, call func() (T, error)) (result T, err error) {
	err = wait(ctx, func() error {
		result, err = call()
		return err
	})
	return result, err
}

type connector struct {
	uri  string
	wait waiter
}

func (c connector) Driver() driver.Driver { return sqlite }

func (c connector) Connect(ctx context.Context) (driver.Conn, error) {
	conn, err := retry(ctx, c.wait, func() (driver.Conn, error) { return sqlite.Open(c.uri) })
	if err != nil {
		return nil, err
	}
	return connection{conn.(*sqlite3.SQLiteConn), c.wait}, nil
}

type connection struct {
	*sqlite3.SQLiteConn
	wait waiter
}

func (c connection) BeginTx(ctx context.Context, options driver.TxOptions) (driver.Tx, error) {
	return retry(ctx, c.wait, func() (driver.Tx, error) { return c.SQLiteConn.BeginTx(ctx, options) })
}

func (c connection) ExecContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Result, error) {
	return retry(ctx, c.wait, func() (driver.Result, error) { return c.SQLiteConn.ExecContext(ctx, query, args) })
}

func (c connection) QueryContext(ctx context.Context, query string, args []driver.NamedValue) (driver.Rows, error) {
	rows, err := retry(ctx, c.wait, func() (driver.Rows, error) { return c.SQLiteConn.QueryContext(ctx, query, args) })
	if err != nil {
		return nil, err
	}
	return &patientRows{Rows: rows, wait: c.wait}, nil
}

// patientRows waits for the first row, which is when a query takes its lock.
type patientRows struct {
	driver.Rows
	wait  waiter
	begun bool
}

func (r *patientRows) Next(values []driver.Value) error {
	if r.begun {
		return r.Rows.Next(values)
	}
	r.begun = true
	return r.wait(context.Background(), func() error { return r.Rows.Next(values) })
}

func faultOf(err error) fault {
	var e sqlite3.Error
	if errors.Is(err, errNoLocks) {
		return faultNoLocks
	} else if !errors.As(err, &e) {
		return faultOther
	}
	switch e.ExtendedCode {
	case sqlite3.ErrIoErrLock, sqlite3.ErrIoErrRDlock, sqlite3.ErrIoErrUnlock, sqlite3.ErrIoErrCheckReservedLock:
		return faultNoLocks
	}
	switch e.Code {
	case sqlite3.ErrBusy:
		return faultBusy
	case sqlite3.ErrFull, sqlite3.ErrIoErr: // A quota shows as an I/O error.
		return faultFull
	case sqlite3.ErrReadonly, sqlite3.ErrCantOpen, sqlite3.ErrPerm:
		return faultReadOnly
	case sqlite3.ErrNotADB:
		return faultForeign
	case sqlite3.ErrCorrupt:
		return faultDamaged
	}
	return faultOther
}
