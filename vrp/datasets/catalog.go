// Package datasets lists the public benchmark sets, and downloads them.
//
// The catalog pins each file to a commit of the collection that holds it, and to
// the SHA-256 of its content, so everyone gets the same bytes.
package datasets

import (
	"cmp"
	_ "embed" // for the catalog
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/vrplab/vrplab/internal/suggest"
	"github.com/vrplab/vrplab/internal/textfile"
)

//go:embed catalog.csv
var builtIn string

// A Catalog lists sets in order of name.
type Catalog []Set

// A Set is a family of instances with their best-known solutions. It is kept in
// the folder of its name, under the data folder.
type Set struct {
	Name  string
	Files []File
}

// A File is one file of a set.
type File struct {
	Name string
	URL  string
	// SHA256 is of the content, after gunzip if URL ends in .gz.
	SHA256 string
}

// BuiltIn returns the catalog that comes with vrplab.
func BuiltIn() Catalog {
	catalog, err := parseCatalog(textfile.File{Name: "catalog.csv", Text: builtIn})
	if err != nil {
		panic(err)
	}
	return catalog
}

// ReadCatalog reads a CSV file with the columns set, file, sha256 and url.
func ReadCatalog(path string) (Catalog, error) {
	f, err := textfile.Read(path)
	if err != nil {
		return nil, err
	}
	return parseCatalog(f)
}

var (
	// plainName keeps a catalog from writing outside its folder.
	plainName = regexp.MustCompile(`^\w[\w.+-]*$`)
	checksum  = regexp.MustCompile(`^[0-9a-f]{64}$`)
)

func parseCatalog(f textfile.File) (Catalog, error) {
	var columns []textfile.Column
	for _, name := range []string{"set", "file", "sha256", "url"} {
		columns = append(columns, textfile.Column{Name: name, Required: true})
	}
	table, err := f.Table(columns...)
	if err != nil {
		return nil, err
	}
	files, lines := map[string][]File{}, map[string]int{}
	for _, row := range table.Rows {
		set, file := row.Text("set"), File{row.Text("file"), row.Text("url"), strings.ToLower(row.Text("sha256"))}
		switch path := set + "/" + file.Name; {
		case !plainName.MatchString(set) || !plainName.MatchString(file.Name):
			return nil, row.Errorf("%s is not a plain name of a set and a file; use letters, digits and . _ + -", textfile.Quote(path))
		case !checksum.MatchString(file.SHA256):
			return nil, row.Errorf("%s is not a SHA-256 of 64 hexadecimal digits", textfile.Quote(file.SHA256))
		case lines[path] != 0:
			return nil, row.Errorf("%s is repeated; it is also on line %d", path, lines[path])
		default:
			files[set], lines[path] = append(files[set], file), row.Line
		}
	}
	var catalog Catalog
	for name, members := range files {
		catalog = append(catalog, Set{name, members})
	}
	slices.SortFunc(catalog, func(a, b Set) int { return cmp.Compare(a.sortKey(), b.sortKey()) })
	return catalog, nil
}

// sortKey puts homberger-1000 after homberger-200.
func (s Set) sortKey() string {
	family := strings.TrimRight(s.Name, "0123456789")
	return fmt.Sprintf("%s%9s", family, s.Name[len(family):])
}

// Set returns the set of that name, or an error that suggests one.
func (c Catalog) Set(name string) (Set, error) {
	names := make([]string, len(c))
	for i, set := range c {
		if names[i] = set.Name; strings.EqualFold(set.Name, name) {
			return set, nil
		}
	}
	return Set{}, suggest.Unknown("set", name, names)
}

// Credit names the authors of a built-in set, and of its solutions.
func (s Set) Credit() string {
	return map[string]string{
		"solomon":          "Solomon (1987); solutions from CVRPLIB",
		"homberger":        "Gehring and Homberger (1999); solutions from CVRPLIB",
		"multi-trip":       "Yang (2023, 2024)",
		"mixed-fleet":      "Pessoa, Sadykov and Uchoa (2018)",
		"time-dependent":   "Dabia et al. (2013); solutions by Lera-Romero et al. (2020)",
		"uchoa":            "Uchoa et al. (2017); solutions from CVRPLIB",
		"belgium":          "Arnold, Gendreau and Sörensen (2019); solutions from CVRPLIB",
		"multi-depot":      "Vidal et al. (2013)",
		"site-dependent":   "Cordeau and Laporte (2001); Vidal et al. (2013)",
		"prize-collecting": "Gehring and Homberger (1999), with PyVRP's prizes",
		"backhauls":        "Queiroga et al. (2020)",
		"groups":           "Bektaş, Erdoğan and Røpke (2011); Vidal et al. (2015)",
		"multi-window":     "Belhaiza, Hansen and Laporte (2014)",
	}[strings.TrimRight(s.Name, "-0123456789")]
}

// Present counts the set's files that are under dataDir, without reading them.
func (s Set) Present(dataDir string) (count int) {
	for _, file := range s.Files {
		if _, err := os.Stat(filepath.Join(dataDir, s.Name, file.Name)); err == nil {
			count++
		}
	}
	return count
}
