package intake

import (
	"cmp"
	"fmt"
	"path/filepath"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/vrplab/vrplab/internal/strictyaml"
	"github.com/vrplab/vrplab/internal/textfile"
)

// maxMatrixNodes keeps a matrix within 200 MB.
const maxMatrixNodes = 5000

func newMatrix[T any](nodes int) ([][]T, error) {
	if nodes > maxMatrixNodes {
		return nil, fmt.Errorf("a matrix for %d places is above the limit of %d", nodes, maxMatrixNodes)
	}
	matrix := make([][]T, nodes)
	for i := range matrix {
		matrix[i] = make([]T, nodes)
	}
	return matrix, nil
}

// readMatrix reads the CSV file that a network names.
func readMatrix[T any](r *networkReader, name strictyaml.Node, cell func(textfile.Row, int) (T, error)) ([][]T, error) {
	path, err := name.Text()
	if err != nil {
		return nil, err
	}
	if !filepath.IsAbs(path) {
		path = filepath.Join(r.folder, path)
	}
	file, err := textfile.Read(path)
	if err != nil {
		return nil, name.Errorf("%w", err)
	}
	matrix, err := parseMatrix(r.Job, file, cell)
	return matrix, file.At(0, err)
}

// parseMatrix reads a row for each origin and a column for each destination. It
// ignores the diagonal, which people leave empty or fill with a dash.
func parseMatrix[T any](j *Job, file textfile.File, cell func(textfile.Row, int) (T, error)) ([][]T, error) {
	matrix, err := newMatrix[T](len(j.rows))
	if err != nil {
		return nil, err
	}
	rows, columns, err := j.layOut(file)
	if err != nil {
		return nil, err
	}
	for from, row := range rows {
		for to, place := range columns {
			if from == to {
				continue
			}
			if place >= len(row.Cells) || row.Cells[place] == "" {
				return nil, row.Errorf("column %d is empty; the matrix needs every leg, in both directions", place+1)
			}
			if matrix[from][to], err = cell(row, place); err != nil {
				return nil, err
			}
		}
	}
	return matrix, nil
}

// layOut returns each node's row and column. A bare matrix is in the order of the
// customers' file. One with names along its top and left side may be in any order,
// and may hold other places too.
func (j *Job) layOut(file textfile.File) (rows []textfile.Row, columns []int, err error) {
	nodes := len(j.rows)
	grid, err := file.Grid(nodes)
	switch {
	case err != nil:
		return nil, nil, err
	case len(grid) == nodes && len(grid[0].Cells) == nodes:
		for _, i := range j.rows {
			rows = append(rows, grid[i])
		}
		return rows, j.rows, nil
	case len(grid) <= nodes || len(grid[0].Cells) <= nodes:
		return nil, nil, fmt.Errorf("the matrix needs %d rows of %[1]d cells, for the depot and the customers, with names on both sides or on neither", nodes)
	}
	side := make([]string, len(grid))
	for i, row := range grid {
		side[i] = row.Cells[0]
	}
	origins, rowErr := j.find("row", side)
	columns, columnErr := j.find("column", grid[0].Cells)
	for _, i := range origins {
		rows = append(rows, grid[i])
	}
	return rows, columns, cmp.Or(file.At(grid[0].Line, columnErr), rowErr)
}

// find returns the position of each node's id, or else its name, among the labels
// that follow a matrix's corner.
func (j *Job) find(kind string, labels []string) ([]int, error) {
	positions := map[string][]int{}
	for i := 1; i < len(labels); i++ {
		label := fold(labels[i])
		positions[label] = append(positions[label], i)
	}
	delete(positions, "")
	found := make([]int, len(j.rows))
	for i := range found {
		node := j.Problem.Place(i)
		at := positions[fold(j.ids[i])]
		if at == nil {
			at = positions[fold(node.Name)]
		}
		if len(at) != 1 {
			return nil, fmt.Errorf("the matrix has %d %ss named %s; it needs one", len(at), kind, textfile.Quote(node.Name))
		}
		found[i] = at[0]
	}
	return found, nil
}

// fold makes a name the same in any letter case, and however its accents are encoded.
func fold(name string) string { return norm.NFC.String(strings.ToLower(name)) }

func amountAt(row textfile.Row, place int) (float64, error) {
	x, err := row.NumberAt(place)
	if x < 0 || x > 1e15 {
		err = row.Errorf("column %d: %v is negative or too large", place+1, x)
	}
	return x, err
}
