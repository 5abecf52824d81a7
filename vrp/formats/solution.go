package formats

import (
	"fmt"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

// ReadSolution reads a solution to p: CVRPLIB's, a TSPLIB tour, the layout of WriteTours,
// the JSON of a Report, or p's entry in a list such as solutions.json. It ignores any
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
	case tourSection.MatchString(text):
		return parseCycle(f, p)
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

// parseStops reads the numbers of some stops.
func parseStops(text string) (stops []int, err error) {
	for field := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ' ' || r == '\t' || r == ',' }) {
		c, err := textfile.ParseInt(field)
		if err != nil {
			return nil, err
		}
		if stops = append(stops, c); len(stops) > maxStops {
			return nil, fmt.Errorf("the route has more than the limit of %d stops", maxStops)
		}
	}
	return stops, nil
}

// routesOf returns the routes into which each 0 divides some customers.
func routesOf(stops []int) [][]int { return tourOf(stops, 1).Routes }

// tourOf reads stops that are numbered from 0, with some depots before the customers.
func tourOf(stops []int, depots int) (tour vrp.Tour) {
	depot := 0
	for i, stop := range stops {
		if stop >= 0 && stop < depots {
			depot = stop
			continue
		}
		if i == 0 || stops[i-1] >= 0 && stops[i-1] < depots {
			if tour.Routes = append(tour.Routes, nil); len(tour.Routes) > 1 && depots > 1 {
				tour.Reloads = append(tour.Reloads, depot)
			}
		}
		route := &tour.Routes[len(tour.Routes)-1]
		*route = append(*route, stop-(depots-1))
	}
	return tour
}

// checkCapacity catches a solution that was made for another fleet.
func checkCapacity(p *vrp.Problem, vehicle int, capacity float64) error {
	if vehicle >= 0 && vehicle < len(p.Fleet) && p.Fleet[vehicle].Capacity == capacity {
		return nil
	}
	return fmt.Errorf("the tour's vehicle holds %v, which is not this problem's type %d; was it solved under another problem?", capacity, vehicle+1)
}
