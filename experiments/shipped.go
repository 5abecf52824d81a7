package experiments

import (
	"embed"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/configs"
	"github.com/vrplab/vrplab/internal/suggest"
)

//go:embed *.yaml
var shipped embed.FS

// Shipped returns the names of the specs that are built in, in order.
func Shipped() []string {
	names, _ := fs.Glob(shipped, "*.yaml")
	for i := range names {
		names[i] = strings.TrimSuffix(names[i], ".yaml")
	}
	slices.Sort(names)
	return names
}

// Open reads the spec in a file or, if there is no such file, the shipped spec
// of that name.
func Open(name string) (*configs.Spec, error) {
	if info, err := os.Stat(name); err == nil && !info.IsDir() || strings.ContainsAny(name, `./\`) {
		return configs.ReadSpec(name)
	}
	spec, err := OpenShipped(name)
	if err == nil {
		return spec, nil
	}
	if _, missing := os.Stat(name + ".yaml"); missing == nil {
		return nil, fmt.Errorf("there is no file %q; did you mean %q?", name, name+".yaml")
	}
	return nil, fmt.Errorf("there is no file %q: %w", name, err)
}

// OpenShipped reads the shipped spec of that name.
func OpenShipped(name string) (*configs.Spec, error) {
	file := strings.ToLower(name) + ".yaml"
	text, err := shipped.ReadFile(file)
	if err != nil {
		return nil, suggest.Unknown("shipped spec", name, Shipped())
	}
	return configs.ParseSpec(file, string(text))
}
