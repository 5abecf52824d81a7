// Package features describes a problem by the few numbers from which the routing
// agent chooses an algorithm: those of the thesis's Appendix F.
//
// Every feature is a finite number for every valid problem.
package features

import (
	"cmp"
	"math"

	"github.com/vrplab/vrplab/analysis/cluster"
	"github.com/vrplab/vrplab/vrp"
)

// Features describes a problem's geography, time windows and demand. Standard
// deviations are those of a sample, and 0 for a single customer.
type Features struct {
	// Clusters is the number of clusters, from 2 to 10, with the lowest ThesisXB.
	// It is 1, and both indices are 0, if there are too few places to divide.
	Clusters int `json:"clusters"`
	// ThesisXB is that lowest value. It depends on the unit of length.
	ThesisXB float64 `json:"thesis_xb"`
	// XB is the lowest standard Xie-Beni index, which does not. Appendix F lacks it.
	XB float64 `json:"xb"`
	// WindowMean and WindowStdev describe the share of the depot's day in which
	// a customer is open. A customer without windows has 1.
	WindowMean  float64 `json:"window_mean"`
	WindowStdev float64 `json:"window_stdev"`
	DemandMean  float64 `json:"demand_mean"`
	DemandStdev float64 `json:"demand_stdev"`
	// Extensions is zero for a problem that has none.
	Extensions Extensions `json:"extensions,omitzero"`
}

// Extensions says how much a problem uses of the vrp.Extensions.
type Extensions struct {
	OtherDepots int `json:"other_depots"`
	OtherLoads  int `json:"other_loads"`
	// OpenShare and ShiftShare are shares of the vehicle types.
	OpenShare  float64 `json:"open_share"`
	ShiftShare float64 `json:"shift_share"`
	// The rest are shares of the customers: those with a pickup, with one that must come
	// last, that some vehicles may not serve, with a prize, and in a group.
	PickupShare     float64 `json:"pickup_share"`
	BackhaulShare   float64 `json:"backhaul_share"`
	RestrictedShare float64 `json:"restricted_share"`
	PrizeShare      float64 `json:"prize_share"`
	GroupShare      float64 `json:"group_share"`
}

func extensionsOf(p *vrp.Problem) Extensions {
	customers := p.Nodes[1:]
	return Extensions{
		OtherDepots: len(p.OtherDepots), OtherLoads: len(p.OtherLoads),
		OpenShare:       share(p.Fleet, func(v *vrp.VehicleType) bool { return v.OpenEnd }),
		ShiftShare:      share(p.Fleet, func(v *vrp.VehicleType) bool { return v.Shift != vrp.Window{} }),
		PickupShare:     share(customers, (*vrp.Node).Collects),
		BackhaulShare:   share(customers, func(n *vrp.Node) bool { return p.Backhauls && n.Collects() }),
		RestrictedShare: share(customers, func(n *vrp.Node) bool { return len(n.Vehicles) > 0 }),
		PrizeShare:      share(customers, func(n *vrp.Node) bool { return n.Prize > 0 }),
		GroupShare:      share(customers, func(n *vrp.Node) bool { return n.Group > 0 }),
	}
}

func share[T any](all []T, has func(*T) bool) float64 {
	count := 0
	for i := range all {
		if has(&all[i]) {
			count++
		}
	}
	return float64(count) / float64(max(1, len(all)))
}

// Of returns the features of a problem.
func Of(p *vrp.Problem) Features { return OfPart(p, Places(p)) }

// OfPart returns the features of a problem that keeps only some customers of
// its source. As in the thesis, the clusters are those of all the source's
// Places, and the rest describes the customers kept.
func OfPart(p *vrp.Problem, source []cluster.Point) Features {
	f := Features{Clusters: 1, Extensions: extensionsOf(p)}
	if partitions, err := cluster.Sweep(source, cluster.Options{}); err == nil {
		if best := cluster.ThesisXB.Best(partitions); !math.IsInf(best.Scores[cluster.ThesisXB], 1) {
			f.Clusters, f.ThesisXB = len(best.Centres), best.Scores[cluster.ThesisXB]
			f.XB = cluster.XB.Best(partitions).Scores[cluster.XB]
		}
	}
	day := workingDay(p)
	var widths, demands []float64
	for _, customer := range p.Nodes[1:] {
		widths, demands = append(widths, openShare(customer.Windows, day)), append(demands, customer.Demand)
	}
	f.WindowMean, f.WindowStdev = meanAndStdev(widths)
	f.DemandMean, f.DemandStdev = meanAndStdev(demands)
	return f
}

// workingDay is the depot's window. If the depot never closes, the day ends
// when the last customer does.
func workingDay(p *vrp.Problem) vrp.Window {
	day := p.Nodes[0].Span()
	if !math.IsInf(day.Close, 1) {
		return day
	}
	day.Close = day.Open
	for _, customer := range p.Nodes[1:] {
		for _, w := range customer.Windows {
			if !math.IsInf(w.Close, 1) {
				day.Close = max(day.Close, w.Close)
			}
		}
	}
	return day
}

func openShare(windows []vrp.Window, day vrp.Window) float64 {
	if len(windows) == 0 {
		return 1
	}
	open := 0.0
	for _, w := range windows {
		open += max(0, min(w.Close, day.Close)-max(w.Open, day.Open))
	}
	return open / cmp.Or(day.Close-day.Open, 1)
}

// meanAndStdev is not gonum's, whose sums differ between processors in their last bits.
func meanAndStdev(values []float64) (mean, stdev float64) {
	for _, v := range values {
		mean += v
	}
	mean /= float64(max(1, len(values)))
	squares := 0.0
	for _, v := range values {
		squares += float64((v - mean) * (v - mean))
	}
	return mean, math.Sqrt(squares / float64(max(1, len(values)-1)))
}
