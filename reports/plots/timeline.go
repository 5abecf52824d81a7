package plots

import (
	"fmt"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vrplab/vrplab/vrp"
)

// A TimeAxis says how a timeline writes its times.
type TimeAxis int

// The axes of a timeline.
const (
	PlainTime TimeAxis = iota // in the problem's own unit
	ClockTime                 // minutes after midnight, as 08:30
)

// mostTourRows is the most tours that a timeline shows.
const mostTourRows = 45

// Timeline draws each tour's day. Tours have the same colours as in RouteMap, and
// the given names, or else "tour 1" and so on.
func Timeline(tours []vrp.Schedule, axis TimeAxis, names ...string) *Figure {
	caption := "Each tour's day, in its colour on the map."
	if len(tours) > mostTourRows {
		caption += fmt.Sprintf(" The first %d of %d tours are shown.", mostTourRows, len(tours))
		tours = tours[:mostTourRows]
	}
	var times []float64
	for _, tour := range tours {
		times = append(times, tour.Start, tour.End)
	}
	f := frame{xLabel: "time", x: spanOf(times).padded()}
	if axis == ClockTime {
		f.xTicks = clockTicks(f.x)
	}
	rows := namedRows(newColumn(tourNames(len(tours), names), 0.25*pageWidth), f, func(k int, a area, y vg.Length) {
		paintTour(a, y, tours[k], nthStyle(k).colour)
	})
	swatch := func(name string, colour color.Color, half vg.Length) key {
		return key{name, func(c draw.Canvas, at vg.Point) { fill(c, colour, box(at.X-6, at.Y-half, at.X+6, at.Y+half)) }}
	}
	return newFigure(caption, rows, legend([]key{
		swatch("driving", grey, drivingHalf), swatch("waiting or loading", tint(grey, waitingTint), waitingHalf), swatch("service", grey, serviceHalf),
		{"at the depot", paintDepotCall}, {"late", paintLate},
	}))
}

// The half heights of a timeline's bars, and the paleness of waiting.
const (
	drivingHalf = 0.5
	waitingHalf = 2.2
	serviceHalf = 3.8
	waitingTint = 0.3
)

func paintTour(a area, y vg.Length, tour vrp.Schedule, colour color.NRGBA) {
	bar := func(from, to float64, colour color.Color, half vg.Length) {
		if to > from {
			fill(a.Canvas, colour, box(a.x(from), y-half, a.x(to), y+half))
		}
	}
	free := tour.Start
	for _, route := range tour.Routes {
		bar(free, route.Departure, tint(colour, waitingTint), waitingHalf)
		bar(route.Departure, route.Return, colour, drivingHalf)
		for _, visit := range route.Visits {
			bar(visit.Arrival, visit.Start, tint(colour, waitingTint), waitingHalf)
			// A hair's gap parts one stop from the next, and an instant's stop still shows.
			from := a.x(visit.Start)
			fill(a.Canvas, colour, box(from, y-serviceHalf, max(from+0.6, a.x(visit.Departure)-0.4), y+serviceHalf))
			if visit.Lateness > 0 {
				paintLate(a.Canvas, vg.Point{X: from, Y: y + serviceHalf + 1.8})
			}
		}
		paintDepotCall(a.Canvas, vg.Point{X: a.x(route.Departure), Y: y})
		paintDepotCall(a.Canvas, vg.Point{X: a.x(route.Return), Y: y})
		free = route.Return
	}
}

func paintDepotCall(c draw.Canvas, at vg.Point) {
	style{colour: ink}.mark(c, at, 2.2)
	style{colour: paper}.mark(c, at, 1.4)
}

func paintLate(c draw.Canvas, at vg.Point) { style{colour: ink, shape: downward}.mark(c, at, 1.6) }

// clockTicks returns none for times so late that a clock would not help.
func clockTicks(minutes span) []plot.Tick {
	const mostTicks, day = 10, 24 * 60
	if minutes.high > mostTicks*day {
		return nil
	}
	step := float64(day)
	for _, shorter := range []float64{720, 360, 240, 120, 60, 30, 15, 10, 5, 1} {
		if minutes.size()/shorter <= mostTicks {
			step = shorter
		}
	}
	return ticksEvery(span{max(0, minutes.low), minutes.high}, step, func(v float64) string {
		return fmt.Sprintf("%02d:%02d", int(v)/60, int(v)%60)
	})
}
