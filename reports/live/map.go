package live

import (
	"cmp"
	"fmt"
	"math"
	"strings"

	"github.com/vrplab/vrplab/vrp"
)

// A routeMap is a solution in the coordinates of a drawing that is mapSize wide or high.
type routeMap struct {
	Width, Height, Radius    float64
	Routes                   []route
	Depots, Orphans, Skipped []stop
}

type route struct {
	Colour, Points, Out, Back string
	Stops                     []stop
}

type stop struct {
	X, Y  float64
	About string
}

const mapSize, mapMargin = 600, 12

// tourColours are Okabe and Ito's, as in the plots.
var tourColours = []string{"#0072b2", "#d55e00", "#009e73", "#e69f00", "#cc79a7", "#56b4e9", "#222222"}

func mapOf(p *vrp.Problem, e vrp.Evaluation) routeMap {
	left, right, bottom, top := math.Inf(1), math.Inf(-1), math.Inf(1), math.Inf(-1)
	for i := range p.Places() {
		node := p.Place(i)
		left, right, bottom, top = min(left, node.X), max(right, node.X), min(bottom, node.Y), max(top, node.Y)
	}
	squeeze := 1.0
	if p.Network.Geographic {
		squeeze = max(0.05, math.Cos((bottom+top)/2*math.Pi/180))
	}
	scale := mapSize / max(squeeze*(right-left), top-bottom)
	round := func(x float64) float64 { return math.Round(10*x) / 10 }
	at := func(u int, about string) stop {
		return stop{round(mapMargin + scale*squeeze*(p.Place(u).X-left)), round(mapMargin + scale*(top-p.Place(u).Y)), about}
	}
	m := routeMap{
		Width: round(2*mapMargin + scale*squeeze*(right-left)), Height: round(2*mapMargin + scale*(top-bottom)),
		Radius: round(max(1.5, min(6, 50/math.Sqrt(float64(len(p.Nodes)))))),
	}
	for depot := range p.Depots() {
		name := "The depot"
		if p.Depots() > 1 {
			name = cmp.Or(p.Depot(depot).Name, fmt.Sprint("Depot ", depot+1))
		}
		m.Depots = append(m.Depots, at(p.DepotPlace(depot), name+": "+windowsOf(*p.Depot(depot))))
	}
	for k, tour := range e.Tours {
		for _, schedule := range tour.Routes {
			r := route{Colour: tourColours[k%len(tourColours)]}
			for _, visit := range schedule.Visits {
				about := fmt.Sprintf("%s, on tour %d: %s; arrival %.1f", nameOf(p, visit.Customer), k+1, windowsOf(p.Nodes[visit.Customer]), visit.Arrival)
				if visit.Lateness > 0 {
					about += fmt.Sprintf(", late by %.1f", visit.Lateness)
				}
				r.Stops = append(r.Stops, at(visit.Customer, about))
			}
			r.Points, r.Out = points(r.Stops...), points(m.Depots[schedule.From], r.Stops[0])
			if schedule.To != vrp.NoDepot {
				r.Back = points(r.Stops[len(r.Stops)-1], m.Depots[schedule.To])
			}
			m.Routes = append(m.Routes, r)
		}
	}
	for _, u := range e.Orphans {
		m.Orphans = append(m.Orphans, at(u, nameOf(p, u)+", not served: "+windowsOf(p.Nodes[u])))
	}
	for _, u := range e.Skipped {
		m.Skipped = append(m.Skipped, at(u, nameOf(p, u)+", left out by choice"))
	}
	return m
}

func points(stops ...stop) string {
	var text strings.Builder
	for _, s := range stops {
		fmt.Fprintf(&text, "%v,%v ", s.X, s.Y)
	}
	return text.String()
}

func nameOf(p *vrp.Problem, u int) string { return cmp.Or(p.Nodes[u].Name, fmt.Sprint("Customer ", u)) }

func windowsOf(node vrp.Node) string {
	if len(node.Windows) == 0 {
		return "no window"
	}
	spans := make([]string, len(node.Windows))
	for k, w := range node.Windows {
		spans[k] = fmt.Sprintf("%.6g to %.6g", w.Open, w.Close)
	}
	return "window " + strings.Join(spans, " or ")
}
