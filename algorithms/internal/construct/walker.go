package construct

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
)

// A Walker makes giant tours by Solomon's (1987) time-oriented nearest neighbour.
// It drives one vehicle after another, each time to a customer that it can serve.
type Walker struct {
	// Waiting and Urgency weigh, against a leg's length, the wait at its end and
	// the time that is then left to the customer's deadline.
	Waiting, Urgency float64
	// Greed is the chance of taking the most attractive step. Otherwise steps are
	// drawn in proportion to their attraction: nearness to the power of Sharpness.
	Greed     float64
	Sharpness int
	// Trails, if set, holds a factor of attraction for each leg, by origin. The
	// walker may then also return to the depot before it must.
	Trails [][]float32

	builder     *Builder
	order, left []int
	steps       []step
}

type step struct {
	index      int // in left, or −1 for the depot
	drive      eval.Drive
	attraction float64
}

// NewWalker returns a walker that always takes the nearest customer.
func (b *Builder) NewWalker() *Walker {
	return &Walker{Waiting: 0.5, Urgency: 0.1, Greed: 1, Sharpness: 3, builder: b}
}

// Walk returns an order of all the customers, which lasts until the next call.
func (w *Walker) Walk(preferred int) []int {
	b := w.builder
	w.order, w.left = w.order[:0], w.left[:0]
	for u := range b.Run.Problem.Customers() {
		w.left = append(w.left, u+1)
	}
	for k := 0; len(w.left) > 0; k++ {
		if !w.tour(b.Lineup(preferred, k)) && !w.tour(b.Largest()) {
			break
		}
	}
	w.order = append(w.order, w.left...)
	return w.order
}

// tour drives one vehicle's day, and reports whether it serves anyone.
func (w *Walker) tour(vehicle int) bool {
	m := w.builder.Model
	ready := m.Start(vehicle)
	for routes := 0; ; routes++ {
		if routes > 0 && !m.MayReload(ready, vehicle, routes) {
			return true
		}
		last := w.route(ready, vehicle)
		if last.At == 0 {
			return routes > 0
		}
		ready, _ = m.Return(last, vehicle)
	}
}

// route drives from the depot, and returns the drive at its last customer.
func (w *Walker) route(ready eval.Drive, vehicle int) eval.Drive {
	m, nodes := w.builder.Model, w.builder.Run.Problem.Nodes
	first, drive := len(w.order), m.Depart(ready, 0)
	departure := drive.Now
	for !w.builder.Run.Stopped() {
		w.steps = w.steps[:0]
		for i, u := range w.left {
			next, ok := m.Visit(drive, vehicle, u)
			if ok && nodes[u].Release > departure {
				next, ok = w.delayed(m.Depart(ready, nodes[u].Release), vehicle, w.order[first:], u)
			}
			if ok {
				if _, ok = m.Return(next, vehicle); ok {
					w.steps = append(w.steps, step{i, next, w.attraction(drive, next)})
				}
			}
		}
		chosen := w.choose(drive.At)
		if chosen.index < 0 {
			break
		}
		drive, departure = chosen.drive, max(departure, nodes[chosen.drive.At].Release)
		w.order, w.left = append(w.order, drive.At), slices.Delete(w.left, chosen.index, chosen.index+1)
	}
	return drive
}

// delayed drives a route again from a later departure, and then on to u.
func (w *Walker) delayed(drive eval.Drive, vehicle int, route []int, u int) (_ eval.Drive, ok bool) {
	for _, v := range route {
		if drive, ok = w.builder.Model.Visit(drive, vehicle, v); !ok {
			return drive, false
		}
	}
	return w.builder.Model.Visit(drive, vehicle, u)
}

func (w *Walker) attraction(from, to eval.Drive) float64 {
	b := w.builder
	node, gap := &b.Run.Problem.Nodes[to.At], b.Near.Length(from.At, to.At)
	if len(node.Windows) > 0 {
		start := to.Now - node.Service
		waiting, left := start-b.Model.Arrival(from.At, to.At, from.Now), node.Span().Close-start
		gap += float64(b.Near.Speed() * (float64(w.Waiting*max(0, waiting)) + float64(w.Urgency*max(0, left))))
	}
	const nearest = 1e-6 // Customers may share a place.
	attraction, nearness := 1.0, 1/(gap+nearest)
	for range w.Sharpness {
		attraction *= nearness
	}
	return attraction
}

func (w *Walker) choose(from int) step {
	if len(w.steps) == 0 {
		return step{index: -1}
	}
	if w.Trails != nil {
		w.followTrails(from)
	}
	best, total := 0, 0.0
	for i := range w.steps {
		if total += w.steps[i].attraction; w.steps[i].attraction > w.steps[best].attraction {
			best = i
		}
	}
	if random := w.builder.Run.Rand; random.Float64() >= w.Greed {
		draw := float64(random.Float64() * total)
		for i := range w.steps {
			if draw -= w.steps[i].attraction; draw < 0 {
				return w.steps[i]
			}
		}
	}
	return w.steps[best]
}

// followTrails makes the depot half as attractive as the nearest customer, so
// that only a trail draws the walker home early.
func (w *Walker) followTrails(from int) {
	most := 0.0
	for i := range w.steps {
		s := &w.steps[i]
		most = max(most, s.attraction)
		s.attraction *= float64(w.Trails[from][s.drive.At])
	}
	if from != 0 {
		w.steps = append(w.steps, step{index: -1, attraction: most / 2 * float64(w.Trails[from][0])})
	}
}
