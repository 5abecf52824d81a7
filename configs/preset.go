package configs

import (
	"cmp"
	"embed"
	"io/fs"
	"path"
	"strings"
	"sync"

	"github.com/vrplab/vrplab/internal/strictyaml"
	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
)

//go:embed presets/*.yaml
var presetFiles embed.FS

// A Preset is a named set of problem settings.
type Preset struct {
	Name     string
	Help     string  `yaml:"help"`
	Settings Problem `yaml:"settings"`
}

// Presets returns the presets, in order of name. They are not to be changed.
func Presets() []Preset { return presets() }

var presets = sync.OnceValue(func() []Preset {
	files, _ := fs.Glob(presetFiles, "presets/*.yaml")
	all := make([]Preset, len(files))
	for i, file := range files {
		text, _ := presetFiles.ReadFile(file)
		root, err := strictyaml.Parse(textfile.File{Name: file, Text: string(text)})
		if err := cmp.Or(err, root.Decode(&all[i])); err != nil {
			panic(err)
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
