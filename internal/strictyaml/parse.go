// Package strictyaml reads YAML into typed values, and refuses what it would
// otherwise have to guess at or ignore.
//
// The Go type decides what a scalar means, not YAML's own rules: 010 is ten, 1e3
// is a whole number, and no is false for a bool and "no" for a string. Keys match
// in any letter case, with hyphens or underscores. An unknown or repeated key is
// an error, and every error has its line.
package strictyaml

import (
	"errors"
	"io"
	"regexp"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/vrplab/vrplab/internal/textfile"
)

// The limits on a document.
const (
	maxSize    = 32 << 20
	maxValues  = 5_000_000 // each of which takes the library about 200 bytes
	maxDepth   = 32
	maxAliased = 1_000_000 // values that aliases add to those that are written out
)

// Read reads the YAML file at path.
func Read(path string) (Node, error) {
	file, err := textfile.Read(path)
	if err != nil {
		return Node{}, err
	}
	return Parse(file)
}

// Parse returns the root of the file's only document.
func Parse(file textfile.File) (Node, error) {
	if len(file.Text) > maxSize {
		return Node{}, file.Errorf(0, "the file holds more than the limit for YAML of %d MiB", maxSize>>20)
	}
	if strings.Count(file.Text, ",")+strings.Count(file.Text, ":")+strings.Count(file.Text, "\n") > maxValues {
		return Node{}, file.Errorf(0, "the file holds more than the limit for YAML of %d values", maxValues)
	}
	// The library knows only version 1.1, and since the Go type decides what a scalar means, the version cannot matter.
	file.Text = versionDirective.ReplaceAllString(file.Text, "$1")
	n, err := parse(file)
	if err != nil && tabIndent.MatchString(clearBlankLines(file.Text)) && !spaceIndent.MatchString(file.Text) {
		// YAML forbids tabs, but where every indentation starts with one, their width cannot matter.
		file.Text = indentation.ReplaceAllStringFunc(file.Text, strings.NewReplacer("-\t", "- ", "\t", "  ").Replace)
		return parse(file)
	}
	return n, err
}

func parse(file textfile.File) (Node, error) {
	var root *yaml.Node
	for decoder := yaml.NewDecoder(strings.NewReader(clearBlankLines(file.Text))); ; {
		var document yaml.Node
		err := decoder.Decode(&document)
		switch {
		case errors.Is(err, io.EOF) && root == nil:
			return Node{}, file.Errorf(0, "the file is empty")
		case errors.Is(err, io.EOF):
			n := Node{file: file.Name, yaml: root}
			return n, n.checkExtent(1, new(int), false)
		case err != nil:
			return Node{}, syntaxError(file, err)
		case isNull(document.Content[0]):
		case root != nil:
			return Node{}, file.Errorf(document.Line, "a second YAML document starts here; a file may hold one")
		default:
			root = document.Content[0]
		}
	}
}

// clearBlankLines empties lines of only spaces and tabs, which YAML can take for indentation.
func clearBlankLines(text string) string {
	if !strings.Contains(text, "\t") {
		return text
	}
	return blankLine.ReplaceAllString(text, "$1")
}

var (
	versionDirective = regexp.MustCompile(`\A((?:\s*#.*\n|\s*\n)*)(?i:%YAML)[ \t]+1\.\d.*`)
	blankLine        = regexp.MustCompile(`(?m)^[ \t]+(#|$)`)
	tabIndent        = regexp.MustCompile(`(?m)^ *\t`)
	spaceIndent      = regexp.MustCompile(`(?m)^ +[^\s#]|^ +\t+[^\s#]`)
	indentation      = regexp.MustCompile(`(?m)^[ \t]*(?:-[ \t]+)*`)
	yamlMessage      = regexp.MustCompile(`(?s)^(?:yaml: )?(?:line (\d+): )?(.*)`)
	unknownAlias     = regexp.MustCompile(`^unknown anchor '(.*)' referenced`)
)

// plainCauses rewords the library's commonest messages. Those of its parser,
// unlike those of its scanner, count lines from 0.
var plainCauses = map[string]struct {
	cause    string
	fromZero bool
}{
	"did not find expected key":                             {"the entries of the mapping that starts here do not line up; check their indentation and quotes", true},
	"did not find expected '-' indicator":                   {"the items of the list that starts here do not line up; check their indentation", true},
	"did not find expected ',' or ']'":                      {"this list lacks a comma or its closing ]", true},
	"did not find expected ',' or '}'":                      {"this mapping lacks a comma or its closing }", true},
	"did not find expected node content":                    {"a value or a closing bracket is missing; is the file cut off?", true},
	"did not find expected alphabetic or numeric character": {"a value that starts with * or & needs quotes around it", false},
	"mapping values are not allowed in this context":        {"a colon is out of place; check the indentation, or put the value in quotes", false},
	"could not find expected ':'":                           {"a key needs a colon and a space after it", false},
	"found unexpected end of stream":                        {"a quotation mark is never closed", false},
	"found unknown escape character":                        {"a backslash in double quotes starts an escape; use single quotes, or / in a path", false},
}

func syntaxError(file textfile.File, err error) error {
	lineAt := func(offset int) int { return 1 + strings.Count(file.Text[:max(0, offset)], "\n") }
	match := yamlMessage.FindStringSubmatch(err.Error())
	line, _ := strconv.Atoi(match[1]) // The library gives no number for the first line.
	cause := match[2]
	if alias := unknownAlias.FindStringSubmatch(cause); alias != nil {
		return file.Errorf(lineAt(strings.Index(file.Text, "*"+alias[1])),
			"*%s refers to no anchor; a pattern that starts with * needs quotes around it", alias[1])
	}
	if text := clearBlankLines(file.Text); tabIndent.MatchString(text) {
		return file.Errorf(1+strings.Count(text[:tabIndent.FindStringIndex(text)[0]], "\n"),
			"this line is indented with a tab, and others with spaces, so its depth is unclear; indent with spaces")
	}
	if plain, ok := plainCauses[cause]; ok {
		cause = plain.cause
		if plain.fromZero {
			line++
		}
	}
	return file.Errorf(max(1, line), "%s", cause)
}

// checkExtent walks the document as a reader would, through its aliases, and
// stops at the first limit. An anchor that holds itself passes the one on depth.
func (n Node) checkExtent(depth int, aliased *int, inAlias bool) error {
	if depth > maxDepth {
		return n.Errorf("values are nested deeper than the limit of %d levels", maxDepth)
	}
	for _, child := range n.yaml.Content {
		copied := inAlias || child.Kind == yaml.AliasNode
		if copied {
			if *aliased++; *aliased > maxAliased {
				return n.Errorf("aliases repeat more than the limit of %d values", maxAliased)
			}
		}
		if err := n.child(child, "").checkExtent(depth+1, aliased, copied); err != nil {
			return err
		}
	}
	return nil
}
