package configs

import (
	"fmt"
	"strings"

	"gopkg.in/yaml.v3"
)

// ParseProblem reads problem settings as a command line gives them: nothing, a
// preset's name, or a mapping such as "{preset: thesis, max_lateness: 15}".
func ParseProblem(text string) (Problem, error) {
	s := Problem{Preset: text}
	if strings.Contains(text, ":") {
		s = Problem{}
		decoder := yaml.NewDecoder(strings.NewReader(text))
		decoder.KnownFields(true)
		if err := decoder.Decode(&s); err != nil {
			return s, fmt.Errorf("--problem: %w", err)
		}
	}
	_, err := findPreset(s.Preset)
	return s, err
}
