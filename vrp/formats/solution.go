package formats

import (
	"fmt"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// ReadSolution reads a solution to p: CVRPLIB's, the layout of WriteTours, the
// JSON of a Report, or p's entry in a list such as solutions.json. It ignores any
// stated cost, and leaves judging the routes to vrp.Check.
func ReadSolution(path string, p *vrp.Problem) (vrp.Solution, error) {
	f, err := textfile.Read(path)
	if err != nil {
		return vrp.Solution{}, err
	}
	return parseSolution(f, p)
}

// ParseSolution is ReadSolution for a file that is already in memory.
func ParseSolution(name string, data []byte, p *vrp.Problem) (vrp.Solution, error) {
	f, err := textfile.Decode(name, data)
	if err != nil {
		return vrp.Solution{}, err
	}
	return parseSolution(f, p)
}

func parseSolution(f textfile.File, p *vrp.Problem) (vrp.Solution, error) {
	switch text := strings.TrimSpace(f.Text); {
	case text == "":
		return vrp.Solution{}, f.Errorf(0, "the file is empty")
	case text[0] == '{':
		return parseReport(f, p)
	case text[0] == '[':
		best, found, err := findListed(f, p)
		if err == nil && !found {
			err = f.Errorf(0, "the list has no solution for %s", p.Name)
		}
		return best.Solution, err
	}
	for _, line := range f.Lines() {
		if tourLine.MatchString(line) || orphansLine.MatchString(line) {
			return parseTours(f, p)
		}
	}
	return parseRoutes(f, p)
}

// maxStops bounds the customers and reloads on one line of a solution.
const maxStops = 10 * vrp.MaxCustomers

// parseStops reads customer numbers as routes, which a 0 divides.
func parseStops(text string) (routes [][]int, err error) {
	var route []int
	stops := 0
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ' ' || r == '\t' || r == ',' }) {
		c, err := textfile.ParseInt(field)
		switch stops++; {
		case err != nil:
			return nil, err
		case stops > maxStops:
			return nil, fmt.Errorf("the route has more than the limit of %d stops", maxStops)
		case c != 0:
			route = append(route, c)
		case route != nil:
			routes, route = append(routes, route), nil
		}
	}
	if route != nil {
		routes = append(routes, route)
	}
	return routes, nil
}

// checkCapacity catches a solution that was made for another fleet.
func checkCapacity(p *vrp.Problem, vehicle int, capacity float64) error {
	if vehicle >= 0 && vehicle < len(p.Fleet) && p.Fleet[vehicle].Capacity == capacity {
		return nil
	}
	return fmt.Errorf("the tour's vehicle holds %v, which is not this problem's type %d; was it solved under another problem?", capacity, vehicle+1)
}
