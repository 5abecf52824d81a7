package plots

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/vrplab/vrplab/vrp"
)

// mostTourKeys is the most tours that a map's legend names.
const mostTourKeys = 28

// Mappable reports whether a problem's nodes have places, which those of a bare
// distance matrix lack.
func Mappable(p *vrp.Problem) bool {
	return slices.ContainsFunc(p.Nodes, func(n vrp.Node) bool { return n.X != p.Nodes[0].X || n.Y != p.Nodes[0].Y })
}

// RouteMap draws a checked solution. Tours have the same colours as in Timeline,
// and the given names, or else "tour 1" and so on.
func RouteMap(p *vrp.Problem, e vrp.Evaluation, names ...string) *Figure {
	xs, ys := make([]float64, p.Places()), make([]float64, p.Places())
	for i := range xs {
		xs[i], ys[i] = p.Place(i).X, p.Place(i).Y
	}
	f, squeeze := frame{x: spanOf(xs).padded(), y: spanOf(ys).padded()}, 1.0
	if p.Network.Geographic {
		f.xLabel, f.yLabel = "longitude", "latitude"
		squeeze = max(0.05, math.Cos((f.y.low+f.y.high)/2*math.Pi/180))
	}
	depot, radius := style{colour: ink, shape: square}, dotRadius(len(p.Nodes))
	skipped := nthStyle(0)
	skipped.colour = tint(ink, 0.25)
	height := pageWidth * vg.Length(min(0.75, max(0.4, f.y.size()/f.x.size()/squeeze)))
	drawing := part{height, func(c draw.Canvas) {
		a := drawToScale(c, f, squeeze)
		place := func(node int) vg.Point { return a.at(xs[node], ys[node]) }
		for _, u := range e.Skipped {
			skipped.mark(c, place(u), 0.7*radius)
		}
		for k, tour := range e.Tours {
			for _, route := range tour.Routes {
				paintRoute(a.Canvas, p, route, place, nthStyle(k), radius)
			}
		}
		for _, orphan := range e.Orphans {
			paintCross(a.Canvas, place(orphan))
		}
		nameStops(a, p, place)
		for d := range p.Depots() {
			style{colour: paper, shape: square}.mark(c, place(p.DepotPlace(d)), 5)
			depot.mark(c, place(p.DepotPlace(d)), 4)
		}
	}}
	keys := []key{markerKey("depot", depot)}
	if len(e.Orphans) > 0 {
		keys = append(keys, key{"orphan", paintCross})
	}
	if len(e.Skipped) > 0 {
		keys = append(keys, markerKey("left out by choice", skipped))
	}
	if len(e.Tours) <= mostTourKeys {
		for k, name := range tourNames(len(e.Tours), names) {
			keys = append(keys, lineKey(name, nthStyle(k)))
		}
	}
	return newFigure("The routes, as straight lines between stops. Legs from and to a depot are pale.", drawing, legend(keys))
}

// nameStops writes each customer's name, and those of several depots, on a side where that hides no other.
func nameStops(a area, p *vrp.Problem, place func(node int) vg.Point) {
	const mostNamed, longest = 150, 70
	if p.Customers() > mostNamed {
		return
	}
	small := newPen(fontSize-1.5, 0)
	var taken []vg.Rectangle
	for u := range p.Places() {
		taken = append(taken, box(place(u).X-2, place(u).Y-2, place(u).X+2, place(u).Y+2))
	}
	for u := range p.Places() {
		lines := small.wrap(p.Place(u).Name, longest)
		if len(lines) == 0 || u == 0 && p.Depots() == 1 {
			continue
		}
		if len(lines) > 1 {
			lines[0] += "…"
		}
		width := small.width(lines[0])
		for _, offset := range []vg.Point{{X: 4}, {X: -4 - width}, {X: -width / 2, Y: 7}, {X: -width / 2, Y: -7}, {X: 3, Y: 6}, {X: 3, Y: -6}, {X: -3 - width, Y: 6}, {X: -3 - width, Y: -6}} {
			at := place(u).Add(offset)
			room := box(at.X, at.Y-3, at.X+width, at.Y+3)
			overlaps := func(r vg.Rectangle) bool {
				return r.Min.X < room.Max.X && room.Min.X < r.Max.X && r.Min.Y < room.Max.Y && room.Min.Y < r.Max.Y
			}
			if a.Contains(room.Min) && a.Contains(room.Max) && !slices.ContainsFunc(taken, overlaps) {
				small.write(a.Canvas, at, lines[0])
				taken = append(taken, room)
				break
			}
		}
	}
}

func paintRoute(c draw.Canvas, p *vrp.Problem, route vrp.RouteSchedule, place func(node int) vg.Point, s style, radius vg.Length) {
	stops := make([]vg.Point, len(route.Visits))
	for i, visit := range route.Visits {
		stops[i] = place(visit.Customer)
	}
	pale := solid(tint(s.colour, 0.4), radius/4)
	c.StrokeLines(pale, []vg.Point{place(p.DepotPlace(route.From)), stops[0]})
	if route.To != vrp.NoDepot {
		c.StrokeLines(pale, []vg.Point{stops[len(stops)-1], place(p.DepotPlace(route.To))})
	}
	c.StrokeLines(s.line(radius/2), stops)
	for _, stop := range stops {
		s.mark(c, stop, radius)
	}
}

func paintCross(c draw.Canvas, at vg.Point) {
	const arm = 3
	c.StrokeLine2(solid(ink, 1.2), at.X-arm, at.Y-arm, at.X+arm, at.Y+arm)
	c.StrokeLine2(solid(ink, 1.2), at.X-arm, at.Y+arm, at.X+arm, at.Y-arm)
}

func tourNames(n int, given []string) []string {
	names := make([]string, n)
	for k := copy(names, given); k < n; k++ {
		names[k] = fmt.Sprintf("tour %d", k+1)
	}
	return names
}

// A Clustering is a set of points, each in a cluster.
type Clustering struct {
	Title string
	X, Y  []float64
	// Cluster holds each point's cluster, counted from 0.
	Cluster []int
	// CentreX and CentreY hold each cluster's centre.
	CentreX, CentreY []float64
}

// ClusterMap draws each clustering in a panel of its own.
func ClusterMap(list ...Clustering) *Figure {
	titles := make([]string, len(list))
	for i, m := range list {
		titles[i] = m.Title
	}
	across, shape := 3, vg.Length(0.9)
	switch len(list) {
	case 1:
		shape = 0.7
	case 2, 4:
		across = 2
	}
	parts := panels(titles, across, shape, func(i int, c draw.Canvas) {
		m := list[i]
		a := drawToScale(c, frame{x: spanOf(m.X).padded(), y: spanOf(m.Y).padded()}, 1)
		for k, cluster := range m.Cluster {
			nthStyle(cluster).mark(c, a.at(m.X[k], m.Y[k]), dotRadius(len(m.X)*min(len(list), across)))
		}
		for k := range m.CentreX {
			paintCross(c, a.at(m.CentreX[k], m.CentreY[k]))
		}
	})
	return newFigure("Each point has the colour and marker of its cluster. A cross marks a centre.", parts...)
}

func dotRadius(points int) vg.Length {
	return vg.Length(min(2.4, max(0.6, 7/math.Pow(float64(points), 0.25))))
}

// drawToScale draws a frame, widened on one axis so that a distance is equally
// long both ways. A unit of x is squeeze units of y.
func drawToScale(c draw.Canvas, f frame, squeeze float64) area {
	inside := f.withTicks(c).plot().DataCanvas(c).Size()
	perPoint := max(f.x.size()*squeeze/float64(inside.X), f.y.size()/float64(inside.Y))
	around := func(s span, size float64) span { return span{(s.low + s.high - size) / 2, (s.low + s.high + size) / 2} }
	f.x, f.y = around(f.x, perPoint*float64(inside.X)/squeeze), around(f.y, perPoint*float64(inside.Y))
	f.xTicks, f.yTicks = spacedTicks(f.x, inside.X), spacedTicks(f.y, inside.Y) // The same spacing makes the grid square.
	return f.draw(c)
}
