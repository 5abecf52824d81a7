package results

import (
	"database/sql"
	"database/sql/driver"
	"encoding/json"
	"math"
	"reflect"
	"time"
)

// The types here adapt a field to a column in both directions, so that a
// record lists its columns once for reading and writing.

// jsonColumn holds what its pointer points to as JSON, and a zero value as NULL.
type jsonColumn struct{ pointer any }

func (c jsonColumn) Value() (driver.Value, error) {
	if reflect.ValueOf(c.pointer).Elem().IsZero() {
		return nil, nil
	}
	text, err := json.Marshal(c.pointer)
	return string(text), err
}

func (c jsonColumn) Scan(source any) error {
	var text sql.Null[[]byte]
	if err := text.Scan(source); err != nil || !text.Valid {
		return err
	}
	return json.Unmarshal(text.V, c.pointer)
}

// nullable holds a zero value as NULL.
type nullable[T string | float64] struct{ field *T }

func (c nullable[T]) Value() (driver.Value, error) {
	var zero T
	return sql.Null[T]{V: *c.field, Valid: *c.field != zero}.Value()
}

func (c nullable[T]) Scan(source any) error {
	var value sql.Null[T]
	err := value.Scan(source)
	*c.field = value.V
	return err
}

// objectiveColumn is NULL for a failed run, so that SQL's averages leave it out.
type objectiveColumn struct{ run *Run }

func (c objectiveColumn) Value() (driver.Value, error) {
	return sql.NullFloat64{Float64: c.run.Objective, Valid: c.run.Status != Failed}.Value()
}

func (c objectiveColumn) Scan(source any) error {
	return nullable[float64]{&c.run.Objective}.Scan(source)
}

// seedColumn holds a seed's 64 bits in SQLite's signed integer.
type seedColumn struct{ field *uint64 }

func (c seedColumn) Value() (driver.Value, error) { return int64(*c.field), nil }

func (c seedColumn) Scan(source any) error {
	var bits sql.NullInt64
	err := bits.Scan(source)
	*c.field = uint64(bits.Int64)
	return err
}

// secondsColumn holds a duration in seconds.
type secondsColumn struct{ field *time.Duration }

func (c secondsColumn) Value() (driver.Value, error) { return c.field.Seconds(), nil }

func (c secondsColumn) Scan(source any) error {
	var seconds sql.NullFloat64
	err := seconds.Scan(source)
	*c.field = time.Duration(math.Round(seconds.Float64 * float64(time.Second)))
	return err
}

// timeColumn holds a time as text of a fixed width. The zero time is written as now.
type timeColumn struct{ field *time.Time }

func (c timeColumn) Value() (driver.Value, error) {
	if c.field.IsZero() {
		return now(), nil
	}
	return stamp(*c.field), nil
}

func (c timeColumn) Scan(source any) (err error) {
	if text, ok := source.(string); ok {
		*c.field, err = time.Parse(time.RFC3339Nano, text)
	}
	return err
}

func stamp(t time.Time) string { return t.UTC().Format("2006-01-02T15:04:05.000000000Z") }

func now() string { return stamp(time.Now()) }
