package giant

import (
	"math"
	"slices"
)

// search settles the prefixes in order of length. From each, a tour may start,
// and each waiting tour may drive another route.
func (d *Decoder) search() {
	types := len(d.problem.Fleet)
	for i := range d.best {
		d.best[i].cost = math.Inf(1)
	}
	for i := range d.waiting {
		d.waiting[i] = d.waiting[i][:0]
	}
	d.best[0].cost, d.labels = 0, d.labels[:0]
	for i := range d.order {
		used := d.countVehicles(i)
		d.close(i+1, closing{cost: d.best[i].cost + d.model.OrphanPrice(), tour: label{start: i}})
		for t := range d.problem.Fleet {
			for _, tour := range d.waiting[i*types+t] {
				d.extend(tour, t)
			}
			if v := &d.problem.Fleet[t]; v.Count == 0 || used[t] < v.Count {
				before := d.best[i].cost + float64(d.surcharge*v.Capacity)
				d.extend(label{drive: d.model.Start(t), before: before, start: i, end: i}, t)
			}
		}
	}
}

// countVehicles records and returns the vehicles that a settled prefix takes.
func (d *Decoder) countVehicles(prefix int) []int {
	types := len(d.problem.Fleet)
	used, last := d.used[prefix*types:][:types], &d.best[prefix]
	if prefix > 0 {
		copy(used, d.used[last.tour.start*types:])
		used[last.vehicle] += min(1, last.tour.routes)
	}
	return used
}

// extend adds to a tour each route that starts with the next customer.
func (d *Decoder) extend(from label, vehicle int) {
	m := d.model
	d.labels = append(d.labels, from)
	to := from
	to.routes, to.previous = from.routes+1, len(d.labels)-1
	drive := m.Depart(from.drive, 0)
	departure := drive.Now
	for end := from.end; end < len(d.order); end++ {
		redo, ok := end, false
		if release := d.problem.Nodes[d.order[end]].Release; release > departure {
			drive, departure, redo = m.Depart(from.drive, release), release, from.end
		}
		for _, u := range d.order[redo : end+1] {
			if drive, ok = m.Visit(drive, vehicle, u); !ok {
				return
			}
		}
		// A route that returns too late from here may still be quicker by way of the next.
		if to.drive, ok = m.Return(drive, vehicle); ok {
			to.end = end + 1
			d.arrive(to, vehicle)
		}
	}
}

// arrive ends a tour that is back at the depot, and also lets it wait for another route.
func (d *Decoder) arrive(tour label, vehicle int) {
	m := d.model
	cost := tour.before
	if m.StartMatters() || d.extended {
		cost += m.Price(vehicle, d.spell(tour))
	} else {
		cost += tour.drive.Cost + m.ClosingCost(vehicle, d.problem.Opening(), tour.drive.Now)
	}
	d.close(tour.end, closing{cost, vehicle, tour})
	if !m.MayReload(tour.drive, vehicle, tour.routes) {
		return
	}
	capped := d.problem.Fleet[vehicle].MaxRoutes > 0
	waiting := &d.waiting[tour.end*len(d.problem.Fleet)+vehicle]
	if !slices.ContainsFunc(*waiting, func(other label) bool { return other.dominates(&tour, capped) }) {
		*waiting = append(slices.DeleteFunc(*waiting, func(other label) bool { return tour.dominates(&other, capped) }), tour)
	}
}

func (l *label) dominates(other *label, capped bool) bool {
	return l.drive.Now <= other.drive.Now && l.before+l.drive.Cost <= other.before+other.drive.Cost &&
		(!capped || l.routes <= other.routes)
}

// close keeps the cheaper way to a prefix. In a tie it keeps the first, which
// reloads rather than takes another vehicle.
func (d *Decoder) close(prefix int, c closing) {
	const rounding = 1e-9
	if c.cost < d.best[prefix].cost-rounding {
		d.best[prefix] = c
	}
}
