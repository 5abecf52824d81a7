package configs

import (
	"reflect"

	"github.com/vrplab/vrplab/internal/jsonschema"
	"github.com/vrplab/vrplab/internal/strictyaml"
)

// Schema describes a spec, with a definition for each struct type, by its name.
// It leaves an Algorithm's name and parameters open, for the caller to narrow.
func Schema() *jsonschema.Schema {
	d := definitions{}
	root := d.object(reflect.TypeFor[Spec]())
	root.Definitions = d
	return root
}

type definitions map[string]*jsonschema.Schema

func (d definitions) object(t reflect.Type) *jsonschema.Schema {
	object := jsonschema.Object()
	for _, k := range keysOf(t) {
		object.Properties[k.name] = d.value(k, k.kind).Described(k.help)
		if k.required {
			object.Required = append(object.Required, k.name)
		}
	}
	return object
}

func (d definitions) value(k key, t reflect.Type) *jsonschema.Schema {
	switch t {
	case reflect.TypeFor[Settings](), reflect.TypeFor[Grid]():
		return &jsonschema.Schema{Type: "object"}
	case reflect.TypeFor[Tune]():
		ranges := &jsonschema.Schema{Type: "object", Others: jsonschema.Either(d.object(reflect.TypeFor[Range]()), &jsonschema.Schema{Type: "array"})}
		return jsonschema.Either(&jsonschema.Schema{Enum: []string{"all"}}, ranges)
	case reflect.TypeFor[Variants]():
		grid := d.object(reflect.TypeFor[Problem]())
		for name, setting := range grid.Properties {
			grid.Properties[name] = jsonschema.OneOrMany(setting.Described("")).Described(setting.Description)
		}
		return grid
	}
	switch t.Kind() {
	case reflect.Pointer:
		return d.value(k, t.Elem())
	case reflect.Slice:
		return jsonschema.OneOrMany(d.value(k, t.Elem()))
	case reflect.Map:
		return &jsonschema.Schema{Type: "object", Others: d.value(k, t.Elem())}
	case reflect.Struct:
		return d.reference(t)
	case reflect.String:
		return &jsonschema.Schema{Type: "string", Enum: k.choices}
	case reflect.Bool:
		return &jsonschema.Schema{Type: "boolean"}
	case reflect.Float64:
		return &jsonschema.Schema{Type: "number", Minimum: &k.low, Maximum: &k.high}
	}
	whole := &jsonschema.Schema{Type: "integer", Minimum: &k.low, Maximum: &k.high}
	if k.low == 0 && strictyaml.TakesAny(k.name) {
		return jsonschema.Either(whole, &jsonschema.Schema{Enum: []string{"any"}})
	}
	return whole
}

// shorthands names the key whose value may stand for a whole mapping of some type.
var shorthands = map[string]string{"InstanceSet": "files", "ProblemGrid": "preset", "Algorithm": "use", "Scenarios": "count"}

func (d definitions) reference(t reflect.Type) *jsonschema.Schema {
	name := t.Name()
	if d[name] == nil {
		d[name] = d.object(t)
	}
	options := []*jsonschema.Schema{{Ref: "#/definitions/" + name}}
	if key, ok := shorthands[name]; ok {
		options = append(options, &jsonschema.Schema{Ref: "#/definitions/" + name + "/properties/" + key})
	}
	return jsonschema.Either(options...)
}
