package formats

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// A vrplibFile holds a file's keywords and sections, which may come in any order.
// Its methods keep the first error and then return zeros, so that a reader can
// state the format without a check at every step.
type vrplibFile struct {
	textfile.File
	entries map[string]*entry
	ended   bool // by EOF
	err     error
}

// An entry is a keyword with its value, or a section with its lines.
type entry struct {
	line  int
	value string
	body  []numberedLine
}

type numberedLine struct {
	number int
	text   string
}

var (
	supportedEntries = []string{
		"NAME", "TYPE", "DIMENSION", "SCALE", "EDGE_WEIGHT_TYPE", "EDGE_WEIGHT_FORMAT", "EDGE_WEIGHT_SECTION",
		"NODE_COORD_SECTION", "DISPLAY_DATA_SECTION", "DEPOT_SECTION", "DEMAND_SECTION", "TIME_WINDOW_SECTION",
		"SERVICE_TIME", "SERVICE_TIME_SECTION", "RELEASE_TIME_SECTION",
		"BACKHAUL_SECTION", pairsSection, "PRIZE_SECTION", "MUTUALLY_EXCLUSIVE_GROUP_SECTION", allowedSection,
		"VEHICLES", "CAPACITY", "CAPACITY_SECTION", "DISTANCE", "VEHICLES_DEPOT_SECTION", "VEHICLES_RELOAD_DEPOT_SECTION",
		"VEHICLES_FIXED_COST", "VEHICLES_FIXED_COST_SECTION", "VEHICLES_MAX_RELOADS", "VEHICLES_MAX_RELOADS_SECTION",
		"VEHICLES_UNIT_DISTANCE_COST", "VEHICLES_UNIT_DISTANCE_COST_SECTION",
		"VEHICLES_MAX_DURATION", "VEHICLES_MAX_DURATION_SECTION",
	}
	entrySynonyms = map[string]string{
		"TIME_WINDOWS_SECTION": "TIME_WINDOW_SECTION", "DEMANDS_SECTION": "DEMAND_SECTION",
		"LINEHAUL_SECTION": "DEMAND_SECTION", "PICKUP_SECTION": "BACKHAUL_SECTION",
		"NUM_VEHICLES": "VEHICLES", "MAX_VEHICLES": "VEHICLES",
	}
	// harmlessKeywords describe a file, and leave its problem as it is.
	harmlessKeywords = []string{
		"COMMENT", "COMMENTS", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE", "EDGE_DATA_FORMAT", "AUTHOR", "AUTHORS", "DATE",
		"SOURCE", "REFERENCE", "DESCRIPTION", "LICENSE", "LICENCE", "VERSION", "NOTE", "CREATED", "GENERATOR", "SEED",
		"BEST_KNOWN", "BEST_VALUE", "BKS", "OPTIMUM", "OPTIMAL", "OPTIMAL_VALUE", "LOWER_BOUND", "UPPER_BOUND",
	}
	// foreignEntries says what the better-known unsupported entries stand for.
	foreignEntries = map[string]string{
		"FIXED_EDGES_SECTION": "fixed edges", "EDGE_DATA_SECTION": "incomplete graphs",
		"VEHICLES_MAX_DISTANCE":         "limits on distance alone",
		"VEHICLES_MAX_DISTANCE_SECTION": "limits on distance alone",
	}
)

var keywordLine = regexp.MustCompile(`^(\w+)\s*([:=]?)\s*`)

func scanVRPLIB(f textfile.File) (*vrplibFile, error) {
	if err := f.CheckLength(); err != nil {
		return nil, err
	}
	v := &vrplibFile{File: f, entries: map[string]*entry{}}
	var section *entry
	for number, text := range f.Lines() {
		switch {
		case text[0] == '#':
		case !startsWithNumber(text):
			section = v.addEntry(number, text)
		case section == nil:
			v.failf(number, "these numbers belong to no section")
		default:
			section.body = append(section.body, numberedLine{number, withoutComment(text)})
		}
		if v.err != nil {
			return nil, v.err
		}
	}
	return v, nil
}

// addEntry returns the entry if it is a section.
func (v *vrplibFile) addEntry(line int, text string) *entry {
	match := keywordLine.FindStringSubmatch(text)
	if match == nil {
		v.failf(line, "expected a keyword or numbers, but found %s", textfile.Quote(text))
		return nil
	}
	name, value := strings.ToUpper(match[1]), text[len(match[0]):]
	if usual, ok := entrySynonyms[name]; ok {
		name = usual
	}
	if name != "NAME" {
		value = withoutComment(value)
	}
	e := &entry{line: line, value: strings.Trim(value, `"`)}
	switch earlier := v.entries[name]; {
	case name == "EOF":
		v.ended = true
	case slices.Contains(harmlessKeywords, name):
	case !slices.Contains(supportedEntries, name):
		v.fail(line, unsupportedEntry(name, text))
	case earlier != nil:
		v.failf(line, "%s is repeated; it is also on line %d", name, earlier.line)
	case strings.HasSuffix(name, "_SECTION"):
		if v.entries[name] = e; value != "" {
			e.body = []numberedLine{{line, value}}
		}
		return e
	default:
		if v.entries[name] = e; name == "DIMENSION" {
			v.dimension() // Refuse a huge file before reading the rest of it.
		}
	}
	return nil
}

func unsupportedEntry(name, text string) error {
	if name == "NAN" || name == "INF" { // at the start of a matrix's row
		return fmt.Errorf("%q is not a finite number", name)
	}
	if meaning, ok := foreignEntries[name]; ok {
		return fmt.Errorf("%s is not supported: %s are outside the problem that vrplab solves", name, meaning)
	}
	if near, ok := suggest.Closest(name, slices.Concat(supportedEntries, slices.Sorted(maps.Keys(foreignEntries)))); ok {
		return fmt.Errorf("%s is not supported; did you mean %s?", name, near)
	}
	return fmt.Errorf("%s is not supported; if it does not change the problem, make it a COMMENT", textfile.Quote(text))
}

func (v *vrplibFile) fail(line int, err error) {
	if v.err == nil {
		v.err = v.At(line, err)
	}
}

func (v *vrplibFile) failf(line int, format string, args ...any) {
	v.fail(line, fmt.Errorf(format, args...))
}

func (v *vrplibFile) has(name string) bool { return v.entries[name] != nil }

// entry returns an empty entry for one that the file lacks.
func (v *vrplibFile) entry(name string) entry {
	if !v.has(name) {
		return entry{}
	}
	return *v.entries[name]
}

func (v *vrplibFile) word(keyword string) string { return strings.ToUpper(v.entry(keyword).value) }

func (v *vrplibFile) require(name string) {
	if !v.has(name) {
		v.failf(0, "%s is missing; is the file cut off?", name)
	}
}

// number returns a keyword's value, which is never negative.
func (v *vrplibFile) number(keyword string, byDefault float64) float64 {
	if !v.has(keyword) {
		return byDefault
	}
	e := v.entry(keyword)
	x, err := textfile.ParseNumber(e.value)
	if err != nil {
		v.failf(e.line, "%s: %w", keyword, err)
	} else if x < 0 {
		v.failf(e.line, "%s is %v; it cannot be negative", keyword, x)
	}
	return x
}

// dimension returns the number of nodes, which a file may leave to its demands.
func (v *vrplibFile) dimension() int {
	e, demands := v.entry("DIMENSION"), v.entry("DEMAND_SECTION")
	size, err := textfile.ParseInt(e.value)
	if !v.has("DIMENSION") {
		v.require("DEMAND_SECTION")
		size, err, e.line = len(demands.body), nil, demands.line
	}
	switch {
	case err != nil:
		v.failf(e.line, "DIMENSION: %w", err)
	case size < 2:
		v.failf(e.line, "the problem needs a depot and at least one customer")
	case size-1 > vrp.MaxCustomers:
		v.failf(e.line, "DIMENSION is %d; the limit is %d customers and a depot", size, vrp.MaxCustomers)
	}
	return size
}

// table returns a section's rows in order, one for each node or vehicle, or nil
// if the file lacks the section. It also returns the id of the first, 0 or 1.
func (v *vrplibFile) table(name, kind string, count, width int) (rows []row, first int) {
	section := v.entry(name)
	if v.err != nil || !v.has(name) {
		return nil, 1
	}
	first = 1
	for _, line := range section.body {
		r, err := parseRow(v.File, line.number, line.text, width)
		switch v.fail(line.number, err); {
		case len(r.values) > width:
			v.failf(r.line, "a row of %s has its %s's number and %d more, but this one is longer", name, kind, width)
		case len(r.values) < width:
			v.failf(r.line, "a row of %s has its %s's number and %d more, but this one is short; is the file cut off?", name, kind, width)
		}
		if rows = append(rows, r); r.id == 0 {
			first = 0
		}
		if v.err != nil || len(rows) > count {
			break
		}
	}
	v.fail(0, sortRows(v.File, rows, kind, first))
	if len(rows) < count {
		v.failf(section.line, "%s has %d rows for %d %ss; is the file cut off?", name, len(rows), count, kind)
	} else if len(rows) > count {
		v.failf(rows[count].line, "%s has more rows than the %d %ss that the file states", name, count, kind)
	}
	if v.err != nil {
		return nil, 1
	}
	return rows, first
}

// lists is table for a section whose rows differ in length. It leaves what follows
// each row's id as text.
func (v *vrplibFile) lists(name, kind string, count int) []numberedLine {
	if !v.has(name) {
		return nil
	}
	section, rest := v.entries[name], map[int]string{}
	for i, line := range section.body {
		if at := strings.IndexAny(line.text, " \t"); at > 0 {
			section.body[i].text, rest[line.number] = line.text[:at], line.text[at:]
		}
	}
	rows, _ := v.table(name, kind, count, 0)
	lists := make([]numberedLine, len(rows))
	for k, row := range rows {
		lists[k] = numberedLine{row.line, rest[row.line]}
	}
	return lists
}
