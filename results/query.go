package results

import (
	"context"
	"database/sql"
	"errors"
	"strings"
)

// A querier is a database or a transaction.
type querier interface {
	Query(query string, args ...any) (*sql.Rows, error)
	QueryRow(query string, args ...any) *sql.Row
}

// A transactor is a database or one of its connections.
type transactor interface {
	BeginTx(context.Context, *sql.TxOptions) (*sql.Tx, error)
}

// transact commits what work does, unless it fails. No context can cancel it,
// since an interrupted command still has finished runs to save.
func transact(db transactor, work func(*sql.Tx) error) error {
	tx, err := db.BeginTx(context.Background(), nil)
	if err != nil {
		return err
	}
	if err := work(tx); err != nil {
		_ = tx.Rollback() // On a full disk, SQLite has rolled back already.
		return err
	}
	return tx.Commit()
}

func (s *Store) write(work func(*sql.Tx) error) error { return s.explain(transact(s.db, work)) }

// each calls visit for each row of a query, with one value that it reuses.
// columns gives the places in the value that a row is scanned into.
func each[T any](q querier, columns func(*T) []any, visit func(*T), query string, args ...any) error {
	rows, err := q.Query(query, args...)
	if err != nil {
		return err
	}
	defer rows.Close() //nolint:errcheck // Err reports the same.
	var row, zero T
	for places := columns(&row); rows.Next(); row = zero {
		if err := rows.Scan(places...); err != nil {
			return err
		}
		visit(&row)
	}
	return rows.Err()
}

// collect returns a value for each row of a query.
func collect[T any](q querier, columns func(*T) []any, query string, args ...any) (values []T, err error) {
	err = each(q, columns, func(row *T) { values = append(values, *row) }, query, args...)
	return values, err
}

// execEach runs a statement once for each value, with the arguments that columns gives.
func execEach[T any](tx *sql.Tx, statement string, values []T, columns func(*T) []any) (err error) {
	prepared, err := tx.Prepare(statement)
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, prepared.Close()) }()
	for i := range values {
		if _, err := prepared.Exec(columns(&values[i])...); err != nil {
			return err
		}
	}
	return nil
}

// execAll runs statements in order. They may use the arguments as ?1, ?2 and so on,
// and each must use the last.
func execAll(tx *sql.Tx, statements []string, args ...any) error {
	for _, statement := range statements {
		if _, err := tx.Exec(statement, args...); err != nil {
			return err
		}
	}
	return nil
}

// insertInto returns a statement with one parameter for each of the columns.
func insertInto(table, columns string) string {
	return "INSERT INTO " + table + " (" + columns + ") VALUES (?" + strings.Repeat(", ?", strings.Count(columns, ",")) + ")"
}

func oneColumn[T any](value *T) []any { return []any{value} }
