package command

import (
	"bytes"
	_ "embed" // for the driver
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
	"github.com/vrplab/vrplab/vrp/formats"
)

//go:embed pyvrp_driver.py
var pyvrpDriver []byte

var writers = map[string]struct {
	extension string
	write     func(io.Writer, *vrp.Problem) error
	holds     vrp.Extensions
}{
	"vrplib":  {".vrp", formats.WriteVRPLIB, vrp.AllExtensions &^ (vrp.OpenRoutes | vrp.Shifts)},
	"cvrplib": {".vrp", formats.WriteCVRPLIB, 0},
	"lkh":     {".vrp", formats.WriteLKH, 0},
	"pyvrp":   {".vrp", formats.WritePyVRP, vrp.AllExtensions &^ (vrp.OpenRoutes | vrp.Shifts)},
	"solomon": {".txt", formats.WriteSolomon, 0},
	"yaml":    {".yaml", formats.WriteYAML, vrp.AllExtensions},
	"json":    {".json", writeJSON, vrp.AllExtensions},
}

// files holds the paths that the placeholders stand for.
type files struct{ instance, solution, driver string }

func prepareFiles(dir string, p *vrp.Problem, format string) (files, error) {
	writer := writers[format]
	f := files{
		instance: filepath.Join(dir, "instance"+writer.extension),
		solution: filepath.Join(dir, "solution.sol"),
		driver:   filepath.Join(dir, "pyvrp_driver.py"),
	}
	var instance bytes.Buffer
	if err := writer.write(&instance, p); err != nil {
		return f, fmt.Errorf("writing the instance as %s: %w", format, err)
	}
	return f, errors.Join(os.WriteFile(f.instance, instance.Bytes(), 0o600), os.WriteFile(f.driver, pyvrpDriver, 0o600))
}

// writeJSON spells out every distance, so that a solver need not know our rounding.
func writeJSON(w io.Writer, p *vrp.Problem) error {
	const mostCustomers = 5000
	if p.Customers() > mostCustomers {
		return fmt.Errorf("it lists every distance, and takes at most %d customers; use vrplib or yaml", mostCustomers)
	}
	explicit := *p
	explicit.Network.Distances = make([][]float64, p.Places())
	for i := range p.Places() {
		row := make([]float64, p.Places())
		for j := range row {
			row[j] = p.Distance(i, j)
		}
		explicit.Network.Distances[i] = row
	}
	return json.NewEncoder(w).Encode(explicit)
}

// readSolution takes a CVRPLIB solution, or the JSON of a vrp.Solution.
func readSolution(path string, p *vrp.Problem) (solution vrp.Solution, err error) {
	if info, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) || err == nil && !info.Mode().IsRegular() {
		return solution, errors.New("the program wrote no file at {solution}")
	}
	file, err := textfile.Read(path)
	if err != nil {
		return solution, err
	}
	text := bytes.TrimSpace([]byte(file.Text))
	if !bytes.HasPrefix(text, []byte("{")) {
		return formats.ParseSolution("{solution}", []byte(file.Text), p)
	}
	if err := json.Unmarshal(text, &solution); err != nil {
		return solution, fmt.Errorf("{solution}: %w", err)
	}
	return solution, nil
}
