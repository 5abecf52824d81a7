// Package merge builds routes by savings (§3.2.1), for the algorithm of that name
// and as a start for others.
package merge

import (
	"cmp"
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
	"github.com/vrplab/vrplab/algorithms/internal/construct"
)

// A link is the leg from one route's last customer to another's first.
type link struct {
	from, to int
	saving   float64
}

// Method returns the savings method. The shape is the weight of the joining leg.
func Method(b *construct.Builder, shape float64, sequential bool) construct.Method {
	var links []link
	listed := -1
	return func(plan *eval.Plan, start, vehicle int) {
		if start != listed {
			links, listed = list(b, links[:0], shape, start > 0), start
		}
		r := newRoutes(b, vehicle)
		if sequential {
			r.growInTurn(links)
		} else {
			r.growTogether(links)
		}
		b.Assemble(plan, r.joined())
	}
}

// list returns the links between neighbours, by falling saving (3.1). A saving is
// less by the mismatch of the two customers' windows.
func list(b *construct.Builder, links []link, shape float64, vary bool) []link {
	near, random := b.Near, b.Run.Rand
	patience, noise := 1.0, 0.0
	if vary {
		shape, patience, noise = shape*(0.5+float64(random.Float64())), 5*random.Float64(), 0.05*random.Float64()
	}
	add := func(i, j int) {
		saving := near.Length(i, 0) + near.Length(0, j) - float64(shape*near.Length(i, j)) - float64(patience*near.Mismatch(i, j))
		if vary {
			saving -= float64(noise * random.Float64() * near.Length(i, j))
		}
		links = append(links, link{i, j, saving})
	}
	for i := 1; i <= b.Run.Problem.Customers(); i++ {
		if b.Run.Stopped() {
			return nil
		}
		for _, j := range near.Neighbours(i) {
			add(i, j)
		}
	}
	slices.SortFunc(links, func(x, y link) int {
		if x.saving != y.saving {
			return cmp.Compare(y.saving, x.saving)
		}
		return cmp.Or(x.from-y.from, x.to-y.to)
	})
	return links
}

// growTogether is the parallel approach.
func (r *routes) growTogether(links []link) {
	for _, l := range links {
		if r.builder.Run.Stopped() {
			return
		}
		if r.allows(l) {
			r.join(l)
		}
	}
}

// growInTurn is the sequential approach.
func (r *routes) growInTurn(links []link) {
	ranks := make([][]int, len(r.of))
	for rank, l := range links {
		ranks[l.from], ranks[l.to] = append(ranks[l.from], rank), append(ranks[l.to], rank)
	}
	for _, seed := range links {
		if !r.alone(seed.from) || !r.alone(seed.to) {
			continue
		}
		for l := seed; r.allows(l) && !r.builder.Run.Stopped(); {
			customers, best := r.join(l), len(links)
			for _, end := range []int{customers[0], customers[len(customers)-1]} {
				for _, rank := range ranks[end] {
					if next := links[rank]; rank < best && (r.alone(next.from) || r.alone(next.to)) && r.allows(next) {
						best = rank
					}
				}
			}
			if best == len(links) {
				break
			}
			l = links[best]
		}
	}
}
