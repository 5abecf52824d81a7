// Package tourset holds a set of tours that empties in constant time.
package tourset

import "github.com/vrplab/vrplab/algorithms/eval"

// MostAdded is the most customers that AddToursOf takes.
const MostAdded = 65

// A Set holds indices of tours.
type Set struct {
	stamps []int
	stamp  int
	list   [MostAdded]int
}

// New returns an empty set for a plan of up to so many tours.
func New(tours int) Set { return Set{stamps: make([]int, tours+1)} }

// Clear empties the set.
func (set *Set) Clear() { set.stamp++ }

// Has reports whether a tour is in the set.
func (set *Set) Has(t *eval.Tour) bool { return set.stamps[t.Index()+1] == set.stamp }

// Add reports whether a tour is new to the set.
func (set *Set) Add(t *eval.Tour) bool {
	fresh := !set.Has(t)
	set.stamps[t.Index()+1] = set.stamp
	return fresh
}

// AddToursOf adds the tours of some customers, and returns the indices of those
// that are new. It has no branch for the processor to guess: an orphan's index
// of −1 counts as present, and each index is written whether or not it is kept.
func (set *Set) AddToursOf(plan *eval.Plan, customers []int32) []int {
	n, stamp := 0, set.stamp
	set.stamps[0] = stamp
	for _, u := range customers {
		k, fresh := plan.TourIndex(int(u)), 0
		if set.stamps[k+1] != stamp {
			fresh = 1
		}
		set.list[n], set.stamps[k+1] = k, stamp
		n += fresh
	}
	return set.list[:n]
}
