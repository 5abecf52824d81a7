// Package formats reads and writes instances and solutions.
//
// A file is recognised by its content, never by its name, and an instance is read
// under the custom of its kind, which Problem.Rule then names. Nothing that would
// change a problem is dropped in silence: a reader refuses by name what the model
// lacks, and a writer what its format lacks.
package formats

import (
	"cmp"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// Read returns the valid problem in a Solomon, VRPLIB, TSPLIB, Cordeau, time-dependent
// JSON or YAML file, which may be compressed with gzip.
func Read(path string) (*vrp.Problem, error) {
	f, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	return parseInstance(f)
}

// Parse is Read for a file that is already in memory.
func Parse(name string, data []byte) (*vrp.Problem, error) {
	f, err := textfile.Decode(name, data)
	if err != nil {
		return nil, err
	}
	return parseInstance(f)
}

func parseInstance(f textfile.File) (*vrp.Problem, error) {
	parse, err := recognise(f)
	if err != nil {
		return nil, err
	}
	p, err := parse(f)
	if err != nil {
		return nil, err
	}
	if err := p.Validate(); err != nil {
		return nil, f.At(0, err)
	}
	p.Name = cmp.Or(p.Name, stem(f.Name))
	p.Class = cmp.Or(p.Class, classOf(p.Name))
	p.Rule = ruleOf(p)
	return p, nil
}

var (
	vrplibLine = regexp.MustCompile(`(?i)^(\w+_SECTION\s*:?$|DIMENSION\b|EDGE_WEIGHT_TYPE\b)`)
	yamlLine   = regexp.MustCompile(`(?i)(^|[{,]\s*)["']?(version|customers|depot|fleet)["']?\s*:`)
	speedKey   = regexp.MustCompile(`(?i)"(cluster_speeds|speed_zones|digraph|start_depot)"`)
)

// recognise returns the parser for a file, from the lines near its top.
func recognise(f textfile.File) (func(textfile.File) (*vrp.Problem, error), error) {
	const enough = 1 << 16
	text := strings.TrimSpace(f.Text)
	if text == "" {
		return nil, f.Errorf(0, "the file is empty")
	}
	top, looksLikeYAML := text[:min(len(text), enough)], false
	if text[0] == '{' && !yamlLine.MatchString(top) && (speedKey.MatchString(top) || len(text) > enough) {
		return parseTimeDependent, nil
	}
	if tourSection.MatchString(top) {
		return nil, f.Errorf(0, "this is a solution, not an instance")
	}
	head, solomon := []string{}, hasSolomonTable(textfile.File{Text: top})
	for _, line := range (textfile.File{Text: top}).Lines() {
		if data := withoutComment(line); data != "" {
			head = append(head, data)
		}
		switch {
		case len(head) == 2 && isCordeau(head):
			return parseCordeau, nil
		case vrplibLine.MatchString(line):
			return parseVRPLIB, nil
		case solomon && isSolomonRow(line):
			return parseSolomon, nil
		case routeLine.MatchString(line) || tourLine.MatchString(line):
			return nil, f.Errorf(0, "this is a solution, not an instance")
		}
		looksLikeYAML = looksLikeYAML || yamlLine.MatchString(line)
	}
	switch {
	case looksLikeYAML:
		return parseYAML, nil
	case text[0] == '{':
		return parseTimeDependent, nil
	}
	return nil, f.Errorf(0, "the format is unknown, or the file stops before its customers; "+
		"vrplab reads Solomon, VRPLIB, TSPLIB, Cordeau, time-dependent JSON and its own YAML")
}

// stem returns a file's name without its folder, its extension or .gz.
func stem(path string) string {
	name := filepath.Base(path)
	if strings.EqualFold(filepath.Ext(name), ".gz") {
		name = name[:len(name)-len(".gz")]
	}
	return strings.TrimSuffix(name, filepath.Ext(name))
}

// className matches Solomon's C101, Homberger's c1_2_1, and the generator's names.
var className = regexp.MustCompile(`^(?:generated-)?((?:c|r|rc)[12])(?:\d\d(?:\D|$)|[_-]\d)`)

func classOf(name string) string {
	if match := className.FindStringSubmatch(strings.ToLower(name)); match != nil {
		return match[1]
	}
	return ""
}

var (
	leastDuration  = vrp.Objective{Duration: 1, Lateness: 1, Overtime: 1}
	leastCostRules = map[vrp.Rounding]string{
		vrp.Unrounded: "unrounded", vrp.RoundNearest: "rounded", vrp.TruncateTenths: "dimacs", vrp.TruncateToWhole: "truncated",
		vrp.RoundUp: "rounded-up", vrp.RoundThousandths: "thousandths",
	}
)

// ruleOf names the convention by which a problem is priced.
func ruleOf(p *vrp.Problem) string {
	switch {
	case p.Objective == vrp.TotalCost():
		return leastCostRules[p.Network.Rounding]
	case p.Objective == leastDuration && p.FreeDeparture && p.Network.Rounding == vrp.Unrounded:
		return "duration"
	}
	return "custom"
}
