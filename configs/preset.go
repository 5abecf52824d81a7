package configs

import (
	"embed"
	"fmt"
	"io/fs"
	"path"
	"strings"
	"sync"

	"gopkg.in/yaml.v3"

	"github.com/vrplab/vrplab/internal/suggest"
)

//go:embed presets/*.yaml
var presetFiles embed.FS

// A Preset is a named set of problem settings.
type Preset struct {
	Name     string  `yaml:"-"`
	Help     string  `yaml:"help"`
	Settings Problem `yaml:"settings"`
}

// Presets returns the presets, in order of name. They are not to be changed.
func Presets() []Preset { return presets() }

var presets = sync.OnceValue(func() []Preset {
	files, _ := fs.Glob(presetFiles, "presets/*.yaml")
	all := make([]Preset, len(files))
	for i, file := range files {
		data, _ := presetFiles.ReadFile(file)
		if err := yaml.Unmarshal(data, &all[i]); err != nil {
			panic(fmt.Sprintf("the embedded %s: %v", file, err))
		}
		all[i].Name = strings.TrimSuffix(path.Base(file), ".yaml")
	}
	return all
})

func presetNames() []string {
	var names []string
	for _, preset := range presets() {
		names = append(names, preset.Name)
	}
	return names
}

// findPreset returns the preset of that name, or an empty one for no name.
func findPreset(name string) (Preset, error) {
	if name == "" {
		return Preset{}, nil
	}
	for _, preset := range presets() {
		if strings.EqualFold(preset.Name, name) {
			return preset, nil
		}
	}
	return Preset{}, suggest.Unknown("preset", name, presetNames())
}
