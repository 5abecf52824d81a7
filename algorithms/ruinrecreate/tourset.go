package ruinrecreate

import "github.com/vrplab/vrplab/algorithms/eval"

// A tourSet is a set of tour indices that empties in constant time.
type tourSet struct {
	stamps []int
	stamp  int
	list   [mostNeighbours + 1]int
}

func newTourSet(tours int) tourSet { return tourSet{stamps: make([]int, tours+1)} }

func (set *tourSet) clear()                { set.stamp++ }
func (set *tourSet) has(t *eval.Tour) bool { return set.stamps[t.Index()+1] == set.stamp }

// add reports whether a tour is new to the set.
func (set *tourSet) add(t *eval.Tour) bool {
	fresh := !set.has(t)
	set.stamps[t.Index()+1] = set.stamp
	return fresh
}

// addToursOf adds the tours of some customers, and returns the indices of those
// that are new. It has no branch for the processor to guess: an orphan's index
// of −1 counts as present, and each index is written whether or not it is kept.
func (set *tourSet) addToursOf(plan *eval.Plan, customers []int32) []int {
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
