package sheets

import (
	"encoding/json"
	"io"
	"math"

	"github.com/vrplab/vrplab/internal/atomicfile"
	"github.com/vrplab/vrplab/vrp"
)

// A feature is a point or a line of GeoJSON (RFC 7946).
type feature struct {
	Type     string `json:"type"`
	Geometry struct {
		Type        string `json:"type"`
		Coordinates any    `json:"coordinates"`
	} `json:"geometry"`
	Properties properties `json:"properties"`
}

type properties struct {
	// Kind is depot, route, stop, orphan or skipped.
	Kind       string   `json:"kind"`
	Name       string   `json:"name,omitempty"`
	Vehicle    string   `json:"vehicle,omitempty"`
	Route      int      `json:"route,omitempty"`
	Stop       int      `json:"stop,omitempty"`
	Arrival    string   `json:"arrival,omitempty"`
	Departure  string   `json:"departure,omitempty"`
	Demand     float64  `json:"demand,omitempty"`
	Pickup     float64  `json:"pickup,omitempty"`
	Distance   float64  `json:"distance,omitempty"`
	ChanceLate *float64 `json:"chance_late,omitempty"`
	Reason     string   `json:"reason,omitempty"`
}

func newFeature(geometry string, coordinates any, p properties) feature {
	f := feature{Type: "Feature", Properties: p}
	f.Geometry.Type, f.Geometry.Coordinates = geometry, coordinates
	return f
}

func (p Plan) position(node int) [2]float64 {
	return [2]float64{p.Problem.Place(node).X, p.Problem.Place(node).Y}
}

func (p Plan) point(node int, about properties) feature {
	about.Name = p.name(node)
	about.Demand, about.Pickup = p.load(node, 0)
	if chance := p.chanceLate(node); !math.IsNaN(chance) {
		about.ChanceLate = &chance
	}
	return newFeature("Point", p.position(node), about)
}

func (p Plan) routeFeatures(vehicle string, number int, route vrp.RouteSchedule) []feature {
	line, features := [][2]float64{p.position(p.Problem.DepotPlace(route.From))}, []feature{}
	for i, visit := range route.Visits {
		line = append(line, p.position(visit.Customer))
		features = append(features, p.point(visit.Customer, properties{
			Kind: "stop", Vehicle: vehicle, Route: number, Stop: i + 1, Arrival: p.time(visit.Arrival), Departure: p.time(visit.Departure),
		}))
	}
	if route.To != vrp.NoDepot {
		line = append(line, p.position(p.Problem.DepotPlace(route.To)))
	}
	return append(features, newFeature("LineString", line, properties{
		Kind: "route", Vehicle: vehicle, Route: number, Departure: p.time(route.Departure), Arrival: p.time(route.Return),
		Demand: route.Load, Distance: route.Distance,
	}))
}

func (p Plan) saveGeoJSON(path string) error {
	var features []feature
	for depot := range p.Problem.Depots() {
		features = append(features, p.point(p.Problem.DepotPlace(depot), properties{Kind: "depot"}))
	}
	for k, vehicle := range p.vehicles() {
		for r, route := range p.Evaluation.Tours[k].Routes {
			features = append(features, p.routeFeatures(vehicle, r+1, route)...)
		}
	}
	for _, o := range p.Orphans() {
		features = append(features, p.point(o.Customer, properties{Kind: "orphan", Reason: o.Reason}))
	}
	for _, o := range p.skipped() {
		features = append(features, p.point(o.Customer, properties{Kind: "skipped", Reason: o.Reason}))
	}
	return atomicfile.Write(path, func(w io.Writer) error {
		return json.NewEncoder(w).Encode(struct {
			Type     string    `json:"type"`
			Features []feature `json:"features"`
		}{"FeatureCollection", features})
	})
}
