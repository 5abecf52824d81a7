package experiments

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/algorithms"
)

// specDir stands in a parameter for the folder of the spec.
const specDir = "{spec_dir}"

// fillSpecDir puts the spec's folder into the parameters. The identity has no
// path, but it has the content of each file that is named in this way: an edited
// script is another algorithm.
func (c *Configuration) fillSpecDir(settings []algorithms.Setting, dir string) error {
	if !strings.Contains(c.ParamsJSON, specDir) {
		return nil
	}
	dir, err := filepath.Abs(dir)
	if err != nil {
		return err
	}
	files := map[string]bool{}
	fill := func(text *string) {
		if _, name, ok := strings.Cut(*text, specDir); ok {
			files[name] = true
		}
		*text = strings.ReplaceAll(*text, specDir, dir)
	}
	for i := range settings {
		fill(&settings[i].Text)
		for k := range settings[i].List {
			fill(&settings[i].List[k])
		}
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if info, err := os.Stat(dir + name); err != nil || !info.Mode().IsRegular() {
			continue // It may be a folder, or hold another placeholder.
		}
		content, err := os.ReadFile(dir + name)
		if err != nil {
			return err
		}
		c.key += fmt.Sprintf(" %s %s", name, digest(content))
	}
	c.Params, err = c.Algorithm.Resolve(settings...)
	return err
}
