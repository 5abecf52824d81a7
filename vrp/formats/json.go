package formats

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
)

// A whole is a whole number, which programs that have only floats write as 3.0.
type whole int

func (w *whole) UnmarshalJSON(text []byte) error {
	n, err := textfile.ParseInt(strings.Trim(string(text), `"`))
	*w = whole(n)
	return err
}

func ints(rows ...[]whole) [][]int {
	converted := make([][]int, len(rows))
	for i, row := range rows {
		converted[i] = make([]int, len(row))
		for j, w := range row {
			converted[i][j] = int(w)
		}
	}
	return converted
}

// decodeObject stores each value of the file's object in the target of its key,
// and returns the keys' lines. A nil target is for a key that does not matter.
func decodeObject(f textfile.File, targets map[string]any) (lines map[string]int, err error) {
	if err := decodeJSON(f, new(struct{})); err != nil {
		return nil, err
	}
	// The text is a sound object, so its tokens cannot fail.
	decoder := json.NewDecoder(strings.NewReader(f.Text))
	_, _ = decoder.Token()
	lines = map[string]int{}
	for decoder.More() {
		token, _ := decoder.Token()
		key, line := strings.ToLower(fmt.Sprint(token)), lineAt(f, decoder.InputOffset())
		var raw json.RawMessage
		_ = decoder.Decode(&raw)
		target, known := targets[key]
		switch {
		case !known:
			return nil, f.At(line, suggest.Unknown("key", key, slices.Sorted(maps.Keys(targets))))
		case lines[key] != 0:
			return nil, f.Errorf(line, "the key %q is repeated; it is also on line %d", key, lines[key])
		case target == nil:
		case raw[0] != '"' && bytes.Contains(raw, []byte("null")): // which would read as 0
			return nil, f.Errorf(line, "%s holds a null where a value is due", key)
		default:
			if err := json.Unmarshal(raw, target); err != nil {
				return nil, f.Errorf(line, "%s: %w", key, plainJSONError(err))
			}
		}
		lines[key] = line
	}
	return lines, nil
}

// decodeJSON is json.Unmarshal with the file and line in its errors.
func decodeJSON(f textfile.File, into any) error {
	err := json.Unmarshal([]byte(f.Text), into)
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		if errors.Is(json.NewDecoder(strings.NewReader(f.Text)).Decode(new(struct{})), io.ErrUnexpectedEOF) {
			return f.Errorf(lineAt(f, syntax.Offset), "the JSON stops short; is the file cut off?")
		}
		return f.At(lineAt(f, syntax.Offset), err)
	}
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return f.At(lineAt(f, mismatch.Offset), plainJSONError(err))
	}
	return f.At(0, err)
}

// plainJSONError leaves Go's types out of the message.
func plainJSONError(err error) error {
	mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err)
	switch {
	case !ok:
		return err
	case mismatch.Field != "":
		return fmt.Errorf("%s: this %s is out of place", strings.ToLower(mismatch.Field), mismatch.Value)
	}
	return fmt.Errorf("this %s is out of place", mismatch.Value)
}

func lineAt(f textfile.File, offset int64) int {
	return 1 + strings.Count(f.Text[:min(max(0, int(offset)-1), len(f.Text))], "\n")
}
