package formats

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

var (
	routeLine    = regexp.MustCompile(`(?i)^route\s*#?\s*(\d{1,9})\s*:`)
	spoiltRoute  = regexp.MustCompile(`(?i)^(route\b|route\d|\pL+\s*#\s*\d+\s*:|[-+\d])`)
	costLine     = regexp.MustCompile(`(?i)^cost\b`)
	optimalClaim = regexp.MustCompile(`(?im)^\s*optimal\s*:?\s*true\b`)
)

// parseRoutes reads a CVRPLIB solution. Route k belongs to vehicle k, and a depot in
// it is a reload. The depots are numbered from 0, and the customers after them.
// Other lines, such as the cost or the authors, are remarks.
func parseRoutes(f textfile.File, p *vrp.Problem) (vrp.Solution, error) {
	var numbers []int
	var tours []vrp.Tour
	lines, firstNumber, priced := map[int]int{}, 1, false
	for line, text := range f.Lines() {
		match := routeLine.FindStringSubmatch(text)
		if match == nil {
			if spoiltRoute.MatchString(text) {
				return vrp.Solution{}, f.Errorf(line, "expected a line like \"Route #1: 5 3 7\", but found %s", textfile.Quote(text))
			}
			priced = priced || costLine.MatchString(text)
			continue
		}
		number, _ := strconv.Atoi(match[1]) // The pattern admits only digits.
		stops, err := parseStops(withoutComment(text[len(match[0]):]))
		switch tour := tourOf(stops, p.Depots()); {
		case err != nil:
			return vrp.Solution{}, f.At(line, err)
		case lines[number] != 0:
			return vrp.Solution{}, f.Errorf(line, "route %d is repeated; it is also on line %d", number, lines[number])
		case len(lines) == maxVehicles:
			return vrp.Solution{}, f.Errorf(line, "there are more than the limit of %d routes", maxVehicles)
		case tour.Routes != nil:
			numbers, tours = append(numbers, number), append(tours, tour)
		}
		lines[number], firstNumber = line, min(firstNumber, number)
	}
	if len(lines) == 0 && !priced {
		return vrp.Solution{}, f.Errorf(0, "this is no solution: it has no line like \"Route #1: 5 3 7\" or \"Tour: 1, v-type: 1\"")
	}
	if first := firstVehicles(p); len(p.Fleet) > 1 {
		for k := range tours {
			next, _ := slices.BinarySearch(first, numbers[k]-firstNumber+1)
			tours[k].Vehicle = next - 1
		}
	}
	return vrp.Solution{Tours: tours}, nil
}

// WriteSolution writes a CVRPLIB solution, with the depot of each reload and the
// checker's objective as its cost. It numbers the depots from 0, and the customers after them.
// Under a mixed fleet route k belongs to vehicle
// k, and a type of unlimited count has a vehicle for each customer.
func WriteSolution(w io.Writer, p *vrp.Problem, s vrp.Solution) error {
	lines, err := routesByVehicle(p, s)
	if err != nil {
		return err
	}
	out := bufio.NewWriter(w)
	for k, stops := range lines {
		fmt.Fprintln(out, strings.TrimSpace(fmt.Sprintf("Route #%d: %s", k+1, stops)))
	}
	fmt.Fprintln(out, "Cost", figure(vrp.Check(p, s).Objective))
	return out.Flush()
}

// routesByVehicle returns each vehicle's stops, up to the last vehicle that has any.
func routesByVehicle(p *vrp.Problem, s vrp.Solution) (lines []string, err error) {
	first := firstVehicles(p)
	next := slices.Clone(first)
	for _, tour := range s.Tours {
		t := tour.Vehicle
		if !slices.ContainsFunc(tour.Routes, func(route []int) bool { return len(route) > 0 }) {
			continue
		}
		if t < 0 || t >= len(p.Fleet) || len(p.Fleet) > 1 && next[t] == first[t+1] || next[t] >= maxVehicles {
			return nil, fmt.Errorf("a CVRPLIB solution numbers its vehicles, and there is no number left for one of type %d", t+1)
		}
		lines = append(lines, make([]string, max(0, next[t]+1-len(lines)))...)
		lines[next[t]] = join(stopsOf(p, tour), strconv.Itoa, " ")
		next[t]++
	}
	return lines, nil
}

// stopsOf is the inverse of tourOf. It leaves out empty routes.
func stopsOf(p *vrp.Problem, tour vrp.Tour) (stops []int) {
	for r, route := range tour.Routes {
		if len(route) > 0 && stops != nil {
			stops = append(stops, p.Origin(tour, r))
		}
		for _, c := range route {
			stops = append(stops, c+p.Depots()-1)
		}
	}
	return stops
}

// figure writes a sum without the noise that adding leaves in its last digits.
func figure(x float64) string {
	text := strconv.FormatFloat(x, 'f', 4, 64)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
