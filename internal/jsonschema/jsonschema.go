// Package jsonschema holds the part of JSON Schema, draft 7, that describes a spec.
package jsonschema

// A Schema describes a value. The zero Schema allows any.
type Schema struct {
	Draft       string `json:"$schema,omitempty"`
	Title       string `json:"title,omitempty"`
	Description string `json:"description,omitempty"`
	Ref         string `json:"$ref,omitempty"`

	Type    string   `json:"type,omitempty"`
	Enum    []string `json:"enum,omitempty"`
	Default any      `json:"default,omitempty"`
	Minimum *float64 `json:"minimum,omitempty"`
	Maximum *float64 `json:"maximum,omitempty"`
	Items   *Schema  `json:"items,omitempty"`

	Properties map[string]*Schema `json:"properties,omitempty"`
	Required   []string           `json:"required,omitempty"`
	// Others describes the keys that are not among Properties: false, or a *Schema.
	Others any `json:"additionalProperties,omitempty"`

	AnyOf       []*Schema          `json:"anyOf,omitempty"`
	AllOf       []*Schema          `json:"allOf,omitempty"`
	If          *Schema            `json:"if,omitempty"`
	Then        *Schema            `json:"then,omitempty"`
	Definitions map[string]*Schema `json:"definitions,omitempty"`
}

// Object returns a mapping that allows no keys but those that are added to it.
func Object() *Schema {
	return &Schema{Type: "object", Properties: map[string]*Schema{}, Others: false}
}

// Either allows what any of some schemas allows.
func Either(options ...*Schema) *Schema { return &Schema{AnyOf: options} }

// OneOrMany allows an item, or a list of them.
func OneOrMany(item *Schema) *Schema { return Either(item, &Schema{Type: "array", Items: item}) }

// Described returns a copy with a description.
func (s Schema) Described(description string) *Schema {
	s.Description = description
	return &s
}
