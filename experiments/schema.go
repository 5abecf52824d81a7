package experiments

import (
	"encoding/json"

	"github.com/vrplab/vrplab/algorithms"
	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/internal/jsonschema"
	"github.com/vrplab/vrplab/vrp/generate"
)

// Schema returns the JSON Schema of a spec, with the algorithms and operators
// that are registered in this program.
func Schema() ([]byte, error) {
	root := configs.Schema()
	root.Draft, root.Title = "http://json-schema.org/draft-07/schema#", "vrplab spec"
	root.Definitions["Generate"].Properties["classes"].AnyOf[0].Enum = generate.Classes()
	entry := root.Definitions["Algorithm"]
	for _, algorithm := range algorithms.All() {
		entry.Properties["use"].Enum = append(entry.Properties["use"].Enum, algorithm.Name)
		entry.AllOf = append(entry.AllOf, parametersOf(algorithm))
	}
	return json.MarshalIndent(root, "", "  ")
}

// parametersOf narrows the params and the grid of an entry that uses the algorithm.
func parametersOf(algorithm algorithms.Algorithm) *jsonschema.Schema {
	params, grid := jsonschema.Object(), jsonschema.Object()
	if algorithm.OpenParams {
		params.Others, grid.Others = nil, nil
	}
	for _, p := range algorithm.Declared() {
		params.Properties[p.Name] = valueOf(p).Described(p.Help)
		params.Properties[p.Name].Default = p.Default
		grid.Properties[p.Name] = jsonschema.OneOrMany(valueOf(p)).Described(p.Help)
	}
	return &jsonschema.Schema{
		If:   &jsonschema.Schema{Properties: map[string]*jsonschema.Schema{"use": {Enum: []string{algorithm.Name}}}, Required: []string{"use"}},
		Then: &jsonschema.Schema{Properties: map[string]*jsonschema.Schema{"params": params, "grid": grid}},
	}
}

func valueOf(p algorithms.Param) *jsonschema.Schema {
	switch p.Kind {
	case algorithms.KindInt:
		return &jsonschema.Schema{Type: "integer", Minimum: &p.Min, Maximum: &p.Max}
	case algorithms.KindFloat:
		return &jsonschema.Schema{Type: "number", Minimum: &p.Min, Maximum: &p.Max}
	case algorithms.KindBool:
		return &jsonschema.Schema{Type: "boolean"}
	case algorithms.KindList:
		return jsonschema.OneOrMany(&jsonschema.Schema{Enum: p.Choices})
	default: // Any scalar is read as text.
		return &jsonschema.Schema{Enum: p.Choices}
	}
}
