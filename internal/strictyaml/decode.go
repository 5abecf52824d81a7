package strictyaml

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
)

// An Unmarshaler decodes itself. An error without a place gets the node's.
type Unmarshaler interface {
	UnmarshalNode(Node) error
}

// Located is a value with its node, whose Given, Line and Errorf it has.
type Located[T any] struct {
	Value T
	Node
}

// UnmarshalNode decodes the value, and keeps its place.
func (l *Located[T]) UnmarshalNode(n Node) error {
	l.Node = n
	return n.Decode(&l.Value)
}

// Decode stores the value in what into points to. That may be a string, bool,
// integer or float64; a Node or an Unmarshaler; or a pointer, slice, map by
// string, or struct of these. A struct's keys are its fields' tags, such as
// `yaml:"seed"`, `yaml:"name,required"` or `yaml:",inline"`. What the document
// does not give keeps its value, so defaults can be set beforehand.
func (n Node) Decode(into any) error {
	if !n.Given() {
		return nil
	}
	return n.decode(reflect.ValueOf(into).Elem())
}

func (n Node) decode(v reflect.Value) error {
	switch target := v.Addr().Interface().(type) {
	case *Node:
		*target = n
		return nil
	case Unmarshaler:
		return n.At(target.UnmarshalNode(n))
	}
	switch v.Kind() {
	case reflect.Pointer:
		fresh := reflect.New(v.Type().Elem())
		if !v.IsNil() {
			fresh.Elem().Set(v.Elem())
		}
		v.Set(fresh)
		return n.decode(v.Elem())
	case reflect.Slice:
		return n.decodeSlice(v)
	case reflect.Map:
		return n.decodeMap(v)
	case reflect.Struct:
		return n.decodeStruct(v)
	case reflect.String:
		return decodeScalar(n, "text", func(text string) (string, error) { return text, nil }, v.SetString)
	case reflect.Bool:
		return decodeScalar(n, "true or false", parseBool, v.SetBool)
	case reflect.Float64:
		return decodeScalar(n, "a number", textfile.ParseNumber, v.SetFloat)
	case reflect.Int, reflect.Int64:
		return decodeScalar(n, "a whole number", n.parseInt, func(i int) { v.SetInt(int64(i)) })
	case reflect.Uint64:
		return decodeScalar(n, "a whole number", parseUint, v.SetUint)
	default:
		panic(fmt.Sprintf("strictyaml cannot decode into %s", v.Type()))
	}
}

func decodeScalar[T any](n Node, want string, parse func(string) (T, error), set func(T)) error {
	text, err := n.scalar(want)
	if err != nil {
		return err
	}
	value, err := parse(text)
	if err == nil {
		set(value)
	}
	return n.fault(err)
}

func parseBool(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "yes", "on", "y":
		return true, nil
	case "false", "no", "off", "n":
		return false, nil
	}
	return false, fmt.Errorf("%s is neither true nor false", textfile.Quote(text))
}

func parseUint(text string) (uint64, error) {
	if u, err := strconv.ParseUint(text, 10, 64); err == nil {
		return u, nil
	}
	i, err := textfile.ParseTypedInt(text)
	if i < 0 {
		return 0, fmt.Errorf("%s is negative; it must be 0 or more", textfile.Quote(text))
	}
	return uint64(i), err
}

func (n Node) decodeSlice(v reflect.Value) error {
	items := n.Items()
	v.Set(reflect.MakeSlice(v.Type(), len(items), len(items)))
	for i, item := range items {
		if err := item.decode(v.Index(i)); err != nil {
			return err
		}
	}
	return nil
}

func (n Node) decodeMap(v reflect.Value) error {
	pairs, err := n.Pairs()
	if err != nil {
		return err
	}
	v.Set(reflect.MakeMapWithSize(v.Type(), len(pairs)))
	for _, pair := range pairs {
		value := reflect.New(v.Type().Elem()).Elem()
		if err := pair.Value.decode(value); err != nil {
			return err
		}
		v.SetMapIndex(reflect.ValueOf(pair.Name).Convert(v.Type().Key()), value)
	}
	return nil
}

func (n Node) decodeStruct(v reflect.Value) error {
	pairs, err := n.Pairs()
	if err != nil {
		return err
	}
	fields := fieldsOf(v.Type())
	for _, pair := range pairs {
		at := slices.IndexFunc(fields, func(f field) bool { return f.name == pair.Name })
		if at < 0 {
			return unknownKey(pair, fields)
		}
		if err := pair.Value.decode(v.FieldByIndex(fields[at].index)); err != nil {
			return err
		}
	}
	for _, f := range fields {
		if f.required && !slices.ContainsFunc(pairs, func(p Pair) bool { return p.Name == f.name }) {
			return n.fault(fmt.Errorf("the key %q is missing", f.name))
		}
	}
	return nil
}

func unknownKey(pair Pair, fields []field) error {
	key := pair.Key.yaml.Value
	if isNull(pair.Value.yaml) && strings.Contains(key, ":") {
		return pair.Key.Errorf("%s needs a space after its colon", textfile.Quote(key))
	}
	names := make([]string, len(fields))
	for i, f := range fields {
		names[i] = f.name
	}
	return pair.Key.At(suggest.Unknown("key", key, names))
}

// A field is a key that a struct accepts.
type field struct {
	name     string
	index    []int
	required bool
}

// knownFields holds the fields of each struct type, since an instance decodes
// one type for each of its customers.
var knownFields sync.Map

func fieldsOf(t reflect.Type) []field {
	if known, ok := knownFields.Load(t); ok {
		return known.([]field)
	}
	var fields []field
	for f := range t.Fields() {
		name, rest, _ := strings.Cut(f.Tag.Get("yaml"), ",")
		options := strings.Split(rest, ",")
		if slices.Contains(options, "inline") {
			for _, inner := range fieldsOf(f.Type) {
				inner.index = slices.Concat(f.Index, inner.index)
				fields = append(fields, inner)
			}
		} else if name != "" && name != "-" {
			fields = append(fields, field{keyName(name), f.Index, slices.Contains(options, "required")})
		}
	}
	knownFields.Store(t, fields)
	return fields
}
