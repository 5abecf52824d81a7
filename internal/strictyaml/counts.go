package strictyaml

import (
	"fmt"
	"regexp"
	"slices"

	"github.com/vrplab/vrplab/internal/textfile"
)

// anyNumber is the word for a count without a limit, which is stored as 0.
var anyNumber = regexp.MustCompile(`(?i)^(any|unlimited|no limit)$`)

// TakesAny reports whether a key is one whose 0 is no limit, and may be written "any".
func TakesAny(key string) bool {
	return slices.Contains([]string{"count", "vehicles", "max_routes"}, keyName(key))
}

func (n Node) parseInt(text string) (int, error) {
	if anyNumber.MatchString(text) && TakesAny(n.key) {
		return 0, nil
	}
	return textfile.ParseTypedInt(text)
}

// ZeroCounts returns a warning for each place below a node where one of some keys is 0, which
// a reader may well take for none.
func (n Node) ZeroCounts(keys ...string) (warnings []string) {
	if n.IsMapping() {
		pairs, _ := n.Pairs() // Decoding reports any fault.
		for _, pair := range pairs {
			if pair.Name != "objective" {
				warnings = append(warnings, pair.Value.ZeroCounts(keys...)...)
			}
		}
	} else if n.IsList() {
		for _, item := range n.Items() {
			warnings = append(warnings, item.ZeroCounts(keys...)...)
		}
	} else if n.Given() && n.yaml.Value == "0" && slices.Contains(keys, keyName(n.key)) {
		return []string{n.At(fmt.Errorf(`%s: 0 means any number of vehicles here, not none; write "%[1]s: any" to say so, or leave the type out`, n.key)).Error()}
	}
	return warnings
}
