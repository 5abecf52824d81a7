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

// parseRoutes reads a CVRPLIB solution. Route k belongs to vehicle k, and a 0 in
// it is a reload. Other lines, such as the cost or the authors, are remarks.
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
		routes, err := parseStops(withoutComment(text[len(match[0]):]))
		switch {
		case err != nil:
			return vrp.Solution{}, f.At(line, err)
		case lines[number] != 0:
			return vrp.Solution{}, f.Errorf(line, "route %d is repeated; it is also on line %d", number, lines[number])
		case len(lines) == maxVehicles:
			return vrp.Solution{}, f.Errorf(line, "there are more than the limit of %d routes", maxVehicles)
		case routes != nil:
			numbers, tours = append(numbers, number), append(tours, vrp.Tour{Routes: routes})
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

// WriteSolution writes a CVRPLIB solution, with a 0 for each reload and the
// checker's objective as its cost. Under a mixed fleet route k belongs to vehicle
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
	for _, tour := range drivenTours(s) {
		t := tour.Vehicle
		if t < 0 || t >= len(p.Fleet) || len(p.Fleet) > 1 && next[t] == first[t+1] || next[t] >= maxVehicles {
			return nil, fmt.Errorf("a CVRPLIB solution numbers its vehicles, and there is no number left for one of type %d", t+1)
		}
		lines = append(lines, make([]string, max(0, next[t]+1-len(lines)))...)
		lines[next[t]] = join(tour.Routes, func(route []int) string { return join(route, strconv.Itoa, " ") }, " 0 ")
		next[t]++
	}
	return lines, nil
}

// drivenTours returns the tours without empty routes, and without empty tours.
func drivenTours(s vrp.Solution) (tours []vrp.Tour) {
	for _, tour := range s.Clone().Tours {
		if tour.Routes = slices.DeleteFunc(tour.Routes, func(route []int) bool { return len(route) == 0 }); len(tour.Routes) > 0 {
			tours = append(tours, tour)
		}
	}
	return tours
}

// figure writes a sum without the noise that adding leaves in its last digits.
func figure(x float64) string {
	text := strconv.FormatFloat(x, 'f', 4, 64)
	return strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
}
