package strictyaml

import (
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/vrplab/vrplab/internal/textfile"
)

// A Node is a value that is not yet decoded, with its place. The zero Node
// stands for a key that is not given.
type Node struct {
	file string
	key  string // under which the value stands, for messages
	yaml *yaml.Node
}

func (n Node) child(node *yaml.Node, key string) Node {
	if node.Kind == yaml.AliasNode {
		node = node.Alias
	}
	return Node{file: n.file, key: key, yaml: node}
}

func isNull(node *yaml.Node) bool { return node.Kind == yaml.ScalarNode && node.Tag == "!!null" }

// Given reports whether the document has this value.
func (n Node) Given() bool { return n.yaml != nil }

// IsMapping reports whether the value has keys.
func (n Node) IsMapping() bool { return n.Given() && n.yaml.Kind == yaml.MappingNode }

// IsList reports whether the value is a sequence.
func (n Node) IsList() bool { return n.Given() && n.yaml.Kind == yaml.SequenceNode }

// Line returns the line on which the value starts, or 0 if it is not given.
func (n Node) Line() int {
	if !n.Given() {
		return 0
	}
	return n.yaml.Line
}

// Errorf returns an error at the value's line.
func (n Node) Errorf(format string, args ...any) error {
	return textfile.File{Name: n.file}.Errorf(n.Line(), format, args...)
}

// At places err at the value's line, unless it is nil or already has a place.
func (n Node) At(err error) error { return textfile.File{Name: n.file}.At(n.Line(), err) }

// fault returns an error that starts with the value's key.
func (n Node) fault(err error) error {
	if err == nil || n.key == "" {
		return n.At(err)
	}
	return n.Errorf("%s: %w", n.key, err)
}

func (n Node) expected(want string) error {
	found := "nothing"
	switch {
	case n.IsMapping():
		found = "keys and values"
	case n.IsList():
		found = "a list"
	case n.Given() && n.yaml.Value != "":
		found = textfile.Quote(n.yaml.Value)
	}
	return n.fault(fmt.Errorf("expected %s, but found %s", want, found))
}

// Text returns a scalar as it is written.
func (n Node) Text() (string, error) { return n.scalar("a single value") }

func (n Node) scalar(want string) (string, error) {
	if !n.Given() || n.yaml.Kind != yaml.ScalarNode || isNull(n.yaml) {
		return "", n.expected(want)
	}
	return n.yaml.Value, nil
}

// Items returns the items of a list. Any other value counts as a list of one,
// and a missing or empty one as a list of none.
func (n Node) Items() []Node {
	switch {
	case !n.Given() || isNull(n.yaml):
		return nil
	case !n.IsList():
		return []Node{n}
	}
	items := make([]Node, len(n.yaml.Content))
	for i, item := range n.yaml.Content {
		items[i] = n.child(item, n.key)
	}
	return items
}

// A Pair is one entry of a mapping.
type Pair struct {
	// Name is the key in lower case, with underscores for its hyphens and spaces.
	Name       string
	Key, Value Node
}

var underscored = strings.NewReplacer("-", "_", " ", "_")

func keyName(key string) string { return underscored.Replace(strings.ToLower(key)) }

// Pairs returns the entries of a mapping in order, then those that it merges in
// with <<. A missing or empty value has none.
func (n Node) Pairs() ([]Pair, error) {
	if !n.Given() || isNull(n.yaml) {
		return nil, nil
	}
	if !n.IsMapping() {
		return nil, n.expected("keys and values (key: value)")
	}
	var pairs []Pair
	var merged []Node
	lines := map[string]int{}
	for entry := range slices.Chunk(n.yaml.Content, 2) {
		key := n.child(entry[0], "")
		text, err := key.scalar("a key")
		if err != nil {
			return nil, err
		}
		name, value := keyName(text), n.child(entry[1], text)
		if first, ok := lines[name]; ok {
			return nil, key.Errorf("the key %s is repeated; it is also on line %d", textfile.Quote(text), first)
		}
		lines[name] = key.Line()
		if key.yaml.Tag == "!!merge" {
			merged = value.Items()
		} else {
			pairs = append(pairs, Pair{name, key, value})
		}
	}
	for _, source := range merged {
		inherited, err := source.Pairs()
		if err != nil {
			return nil, err
		}
		for _, pair := range inherited {
			if _, ok := lines[pair.Name]; !ok {
				lines[pair.Name] = pair.Key.Line()
				pairs = append(pairs, pair)
			}
		}
	}
	return pairs, nil
}

// Get returns the value of a key, or the zero Node, so that an error found after
// decoding can have its line. It is not strict: Decode is.
func (n Node) Get(name string) Node {
	pairs, _ := n.Pairs()
	for _, pair := range pairs {
		if pair.Name == keyName(name) {
			return pair.Value
		}
	}
	return Node{file: n.file}
}
