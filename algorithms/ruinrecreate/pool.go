package ruinrecreate

import (
	"slices"

	"github.com/vrplab/vrplab/algorithms/eval"
)

// mostPooled bounds a pool. A full one forgets its older half.
const mostPooled = 60_000

// A pool is the thesis's adaptive memory: the cheapest order met for each set of
// customers on each type of vehicle.
type pool struct {
	index map[uint64]int
	tours []pooledTour
}

type pooledTour struct {
	key      uint64 // a hash of the vehicle type and the set of customers
	vehicle  int
	cost     float64
	sequence []int
}

func scramble(x uint64) uint64 {
	x = (x + 0x9e3779b97f4a7c15) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>29) * 0x94d049bb133111eb
	return x ^ x>>32
}

func keyOf(t *eval.Tour) uint64 {
	key := scramble(^uint64(t.Vehicle()))
	for i := range t.Stops() {
		if u := t.Node(i); u != 0 {
			key += scramble(uint64(u))
		}
	}
	return key
}

// addAll pools the feasible ones among some tours.
func (p *pool) addAll(tours []*eval.Tour) {
	for _, t := range tours {
		if cost := t.Cost(); cost < inf && !t.Empty() {
			if e := p.entry(keyOf(t)); cost < e.cost-negligible {
				e.vehicle, e.cost, e.sequence = t.Vehicle(), cost, t.AppendSequence(slices.Grow(e.sequence[:0], t.Stops()-2))
			}
		}
	}
}

// absorb moves another pool's tours into this one.
func (p *pool) absorb(other *pool) {
	for _, t := range other.tours {
		if e := p.entry(t.key); t.cost < e.cost {
			*e = t
		}
	}
	*other = pool{}
}

// entry returns the tour with a key. A new one costs +Inf, for the caller to fill in.
func (p *pool) entry(key uint64) *pooledTour {
	if k, known := p.index[key]; known {
		return &p.tours[k]
	}
	if p.index == nil || len(p.tours) == mostPooled {
		p.index, p.tours = map[uint64]int{}, slices.Clone(p.tours[len(p.tours)/2:])
		for k, t := range p.tours {
			p.index[t.key] = k
		}
	}
	p.index[key], p.tours = len(p.tours), append(p.tours, pooledTour{key: key, cost: inf})
	return &p.tours[len(p.tours)-1]
}
