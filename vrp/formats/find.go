package formats

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
)

// Find returns name if it is a file's path, and else the one file under dataDir
// that it names. Letter case, the folder, .gz and an instance's extension may be
// left out, and c1_210 finds C1_2_10.txt.
func Find(dataDir, name string) (string, error) {
	if _, err := os.Stat(name); !errors.Is(err, fs.ErrNotExist) {
		return name, nil // Reading it reports any other fault.
	}
	files, wanted := dataFiles(dataDir), strings.ToLower(filepath.ToSlash(name))
	matches := matching(files, wanted, strings.ToLower)
	if matches == nil {
		matches = matching(files, loosely(wanted), loosely)
	}
	switch len(matches) {
	case 0:
		return "", notFound(dataDir, name, files)
	case 1:
		return filepath.Join(dataDir, filepath.FromSlash(matches[0])), nil
	}
	return "", fmt.Errorf("%s: several files under %s have that name; choose from %s", name, dataDir, strings.Join(matches, ", "))
}

func loosely(name string) string { return strings.ReplaceAll(strings.ToLower(name), "_", "") }

// dataFiles looks three levels deep, through links, and no further in case the
// folder is a large one.
func dataFiles(dir string) (files []string) {
	for _, pattern := range []string{"*", "*/*", "*/*/*"} {
		found, _ := fs.Glob(os.DirFS(dir), pattern) // Only a bad pattern is an error.
		files = append(files, found...)
	}
	return slices.DeleteFunc(files, func(file string) bool {
		info, err := os.Stat(filepath.Join(dir, file))
		return err != nil || info.IsDir()
	})
}

func matching(files []string, wanted string, fold func(string) string) (matches []string) {
	for _, file := range files {
		whole := "/" + fold(file)
		forms := []string{whole, strings.TrimSuffix(whole, ".gz")}
		if extension := path.Ext(forms[1]); extension != ".sol" && extension != ".tour" {
			forms = append(forms, strings.TrimSuffix(forms[1], extension))
		}
		if slices.Contains(forms, "/"+wanted) {
			return []string{file}
		}
		if slices.ContainsFunc(forms, func(form string) bool { return strings.HasSuffix(form, "/"+wanted) }) {
			matches = append(matches, file)
		}
	}
	return matches
}

func notFound(dataDir, name string, files []string) error {
	err := fmt.Errorf("%s: %w, here or under %s", name, fs.ErrNotExist, dataDir)
	names := make([]string, len(files))
	for i, file := range files {
		if names[i] = stem(file); filepath.Ext(name) != "" {
			names[i] = path.Base(file)
		}
	}
	if near, ok := suggest.Closest(filepath.Base(name), names); ok {
		return fmt.Errorf("%w; did you mean %q?", err, near)
	}
	return fmt.Errorf("%w; \"vrplab data\" lists the benchmarks that can be downloaded", err)
}
