package experiments

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"
)

func TestSchemaFollowsTheDeclarations(t *testing.T) {
	data, err := Schema()
	if err != nil {
		t.Fatal(err)
	}
	var root any
	if err := json.Unmarshal(data, &root); err != nil {
		t.Fatal(err)
	}
	at := func(value any, path string) any {
		for key := range strings.SplitSeq(path, "/") {
			object, _ := value.(map[string]any)
			value = object[key]
		}
		return value
	}
	for path, want := range map[string]string{
		"required":                        "[instances algorithms]",
		"additionalProperties":            "false",
		"properties/replications/minimum": "1",
		"definitions/ProblemGrid/properties/rounding/enum": "[nearest none tenths thousandths truncate up]",
		"definitions/Vehicle/required":                     "[capacity]",
	} {
		equal(t, path, fmt.Sprint(at(root, path)), want)
	}
	var toy any
	for _, rule := range at(root, "definitions/Algorithm/allOf").([]any) {
		if fmt.Sprint(at(rule, "if/properties/use/enum")) == "[toy]" {
			toy = at(rule, "then/properties/params/properties")
		}
	}
	equal(t, "a registered parameter", fmt.Sprint(at(toy, "op/enum"), at(toy, "size/default"), at(toy, "size/type")), "[pmx eer my-op] 10integer")
}
