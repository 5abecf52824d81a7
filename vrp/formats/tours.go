package formats

import (
	"bufio"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"

	"github.com/vrplab/vrplab/internal/textfile"
	"github.com/vrplab/vrplab/vrp"
)

var (
	tourLine    = regexp.MustCompile(`(?i)^tour\s*:?\s*\d+[\s,]+v-type\s*:?\s*(\d{1,9})(?:[\s,]+v-cap\s*:?\s*(\S+))?$`)
	orphansLine = regexp.MustCompile(`(?i)^orphans\s*:`)
	reloadLine  = regexp.MustCompile(`(?i)^reload at depot\s+(\d{1,9})$`)
	dashes      = strings.NewReplacer("-", " ", "–", " ")
)

// WriteTours writes a solution in the layout of the thesis's Appendix A: each tour
// with its vehicle type and a line for each route, and then the orphans.
func WriteTours(w io.Writer, p *vrp.Problem, s vrp.Solution) error {
	r, out := NewReport(p, s), bufio.NewWriter(w)
	fmt.Fprintf(out, "Output for the data set: %s\n\n", oneLine(p.Name))
	for k, tour := range r.Tours {
		fmt.Fprintf(out, "Tour: %d, v-type: %d, v-cap: %s\n", k+1, tour.Vehicle+1, decimal(tour.Capacity))
		for r, route := range tour.Routes {
			if r > 0 && tour.Reloads != nil {
				fmt.Fprintln(out, "Reload at depot", tour.Reloads[r-1]+1)
			}
			fmt.Fprintln(out, join(route, strconv.Itoa, "-"))
		}
	}
	fmt.Fprintln(out, strings.TrimSpace("Orphans: "+join(r.Orphans, strconv.Itoa, "-")))
	return out.Flush()
}

// parseTours stops at the orphans, which the checker finds for itself.
func parseTours(f textfile.File, p *vrp.Problem) (s vrp.Solution, err error) {
	for line, text := range f.Lines() {
		text = withoutComment(text)
		switch match := tourLine.FindStringSubmatch(text); {
		case orphansLine.MatchString(text):
			return s, nil
		case match != nil:
			tour, err := parseTourHeading(match, p)
			if err != nil {
				return s, f.At(line, err)
			}
			s.Tours = append(s.Tours, tour)
		case len(s.Tours) > 0 && reloadLine.MatchString(text):
			last := &s.Tours[len(s.Tours)-1]
			if len(last.Reloads) != len(last.Routes)-1 {
				return s, f.Errorf(line, "a tour names the depot between each two of its routes, or between none")
			}
			depot, _ := strconv.Atoi(reloadLine.FindStringSubmatch(text)[1]) // The pattern admits only digits.
			last.Reloads = append(last.Reloads, depot-1)
		case len(s.Tours) > 0:
			stops, err := parseStops(dashes.Replace(text))
			if err != nil {
				return s, f.Errorf(line, "expected a route like 5-3-7, a tour or the orphans: %w", err)
			}
			last := &s.Tours[len(s.Tours)-1]
			last.Routes = append(last.Routes, routesOf(stops)...)
		case startsWithNumber(text):
			return s, f.Errorf(line, "a route needs a line like \"Tour: 1, v-type: 1\" above it")
		}
	}
	return s, nil
}

func parseTourHeading(match []string, p *vrp.Problem) (vrp.Tour, error) {
	vehicleType, _ := strconv.Atoi(match[1]) // The pattern admits only digits.
	tour := vrp.Tour{Vehicle: vehicleType - 1}
	if match[2] == "" {
		return tour, nil
	}
	capacity, err := textfile.ParseNumber(match[2])
	if err != nil {
		return tour, err
	}
	return tour, checkCapacity(p, tour.Vehicle, capacity)
}
