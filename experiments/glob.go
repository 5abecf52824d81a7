package experiments

import (
	"cmp"
	"fmt"
	"os"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/bmatcuk/doublestar/v4"
)

// notInstance matches what lies among instance files without being one.
var notInstance = regexp.MustCompile(`(?i)^(\..*|readme.*|licen[cs]e.*|solutions\.json|thumbs\.db|desktop\.ini|.*\.(sol|tour|md|csv|db|pdf|zip))(\.gz)?$`)

// endings are tried on a pattern in turn, so that a folder stands for the files
// in it, and a file's extension may be left out.
var endings = []string{"{,.gz}", "/*", ".*"}

// cleanPattern lets a spec that was written on Windows work anywhere.
func cleanPattern(pattern string) string { return path.Clean(strings.ReplaceAll(pattern, `\`, "/")) }

// glob returns the instance files that a pattern names under a folder, in any
// letter case and in natural order.
func glob(dir, pattern string) ([]string, error) {
	if filepath.IsAbs(pattern) {
		dir = filepath.VolumeName(pattern) + string(filepath.Separator)
		pattern = pattern[len(dir):]
	}
	if info, err := os.Stat(filepath.Join(dir, pattern)); err == nil && !info.IsDir() {
		return []string{filepath.Join(dir, pattern)}, nil
	}
	base, rest := doublestar.SplitPattern(cleanPattern(pattern))
	if !doublestar.ValidatePattern(rest) {
		return nil, fmt.Errorf("the pattern %q has a bracket or a brace that is not closed", pattern)
	}
	if rest == "." || rest == ".." {
		base, rest = path.Join(base, rest), "*"
	}
	dir = descend(dir, base)
	for _, ending := range endings {
		matches, err := doublestar.Glob(os.DirFS(dir), anyCase(rest+ending), doublestar.WithFilesOnly())
		if err != nil {
			return nil, err
		}
		var files []string
		for _, match := range matches {
			if !notInstance.MatchString(path.Base(match)) {
				files = append(files, filepath.Join(dir, match))
			}
		}
		if files != nil {
			slices.SortFunc(files, naturalOrder)
			return slices.Compact(files), nil
		}
	}
	return nil, nil
}

// descend joins a path to a folder, in the letter case that the disk has.
func descend(dir, relative string) string {
	for name := range strings.SplitSeq(relative, "/") {
		if _, err := os.Stat(filepath.Join(dir, name)); err != nil {
			entries, _ := os.ReadDir(dir)
			if at := slices.IndexFunc(entries, func(e os.DirEntry) bool { return strings.EqualFold(e.Name(), name) }); at >= 0 {
				name = entries[at].Name()
			}
		}
		dir = filepath.Join(dir, name)
	}
	return dir
}

var letterOrClass = regexp.MustCompile(`\[[^\]]*\]|\pL`)

// anyCase turns each letter of a pattern into a class of its two cases.
func anyCase(pattern string) string {
	return letterOrClass.ReplaceAllStringFunc(pattern, func(match string) string {
		members := strings.TrimLeft(strings.Trim(match, "[]"), "!^")
		negation := strings.TrimSuffix(strings.Trim(match, "[]"), members)
		return "[" + negation + strings.Map(unicode.ToLower, members) + strings.Map(unicode.ToUpper, members) + "]"
	})
}

var digits = regexp.MustCompile(`\d+`)

// naturalOrder puts c1_2_9 before c1_2_10, whatever their letter case.
func naturalOrder(a, b string) int {
	pad := func(name string) string {
		return digits.ReplaceAllStringFunc(strings.ToLower(name), func(number string) string { return fmt.Sprintf("%020s", number) })
	}
	return cmp.Or(strings.Compare(pad(a), pad(b)), strings.Compare(a, b))
}
